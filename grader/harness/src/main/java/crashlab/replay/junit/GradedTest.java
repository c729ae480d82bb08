package crashlab.replay.junit;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.extension.ExtendWith;

/**
 * Gives a JUnit test a row in the results. It goes beside {@code @Test} or {@code @ParameterizedTest}; the test's
 * class names its section with {@code @Tag}. The row earns all its points or none. The fields are jh61b's.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
@ExtendWith({LabExtension.class, LocalScore.class})
public @interface GradedTest {
    /** The visibility of a public test. */
    String VISIBLE = "visible";

    /** The row's name; the test's display name if this is empty. */
    String name() default "";

    /** The row's number, which also orders the rows. */
    String number() default "";

    double max_score() default 1.0;

    /** {@code visible}, {@code after_due_date}, {@code after_published} or {@code hidden}. */
    String visibility() default VISIBLE;

    /** The most characters of feedback that the row shows. */
    int max_output_length() default 65_536;

    /** Whether to show no feedback at all. */
    boolean suppress_output() default false;
}
