package crashlab.replay.junit;

import java.lang.reflect.Method;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;

/** Hands a {@link Lab} to each test that takes one as a parameter. */
public final class LabExtension implements ParameterResolver {
    @Override
    public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
        return parameter.getParameter().getType() == Lab.class;
    }

    @Override
    public Lab resolveParameter(ParameterContext parameter, ExtensionContext context) {
        Method test = context.getRequiredTestMethod();
        GradedTest graded = test.getAnnotation(GradedTest.class);
        return new Lab(
                Session.current(),
                test.getName(),
                graded == null || graded.visibility().equals(GradedTest.VISIBLE));
    }
}
