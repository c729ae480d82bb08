package crashlab;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** Marks a test that takes too long for every build. It runs with {@code -Plong}. */
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE, ElementType.METHOD})
@EnabledIfSystemProperty(named = "long", matches = "true", disabledReason = "it runs with -Plong")
public @interface LongRun {
    /** For a test that tries a sample of its cases in every build, and all of them with {@code -Plong}. */
    boolean IS_ON = Boolean.getBoolean("long");
}
