package crashlab.replay.junit;

import crashlab.replay.method.RecoveryMethod;
import crashlab.replay.text.ToolException;
import java.lang.reflect.Method;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.extension.AfterTestExecutionCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;

/** Hands a {@link Lab} to each test that takes one, and the method under test to a suite that serves several. */
public final class LabExtension implements ParameterResolver, AfterTestExecutionCallback {
    private static final ExtensionContext.Namespace LABS = ExtensionContext.Namespace.create(LabExtension.class);

    @Override
    public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
        Class<?> type = parameter.getParameter().getType();
        return type == Lab.class || type == RecoveryMethod.class;
    }

    @Override
    public Object resolveParameter(ParameterContext parameter, ExtensionContext context) {
        Session session = Session.current(context);
        if (parameter.getParameter().getType() == RecoveryMethod.class) {
            if (session.methods().methods().size() != 1) {
                throw new ToolException(
                        "this suite serves several methods; run it with 'crashlab grade solution --assignment NAME'");
            }
            return session.methods().methods().get(0);
        }
        Method test = context.getRequiredTestMethod();
        GradedTest graded = test.getAnnotation(GradedTest.class);
        if (graded == null) {
            return session.lab(test.getName(), true);
        }
        Lab lab = new Lab(session, test.getName(), graded.visibility().equals(GradedTest.VISIBLE), sectionOf(context));
        context.getStore(LABS).put(Lab.class, lab);
        return lab;
    }

    /** A graded test that asked nothing of the submission must not earn its points. That is the test's fault. */
    @Override
    public void afterTestExecution(ExtensionContext context) {
        Lab lab = context.getStore(LABS).remove(Lab.class, Lab.class);
        if (lab != null
                && !lab.hasRunTheSubmission()
                && context.getExecutionException().isEmpty()) {
            throw new ToolException("the test " + context.getDisplayName() + " of "
                    + context.getRequiredTestClass().getSimpleName() + " ran nothing");
        }
    }

    /** The tag of the test's class, or else its own. */
    private static @Nullable String sectionOf(ExtensionContext context) {
        return Stream.concat(context.getParent().stream(), Stream.of(context))
                .flatMap(each -> each.getTags().stream())
                .findFirst()
                .orElse(null);
    }
}
