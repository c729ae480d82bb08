package crashlab.replay.junit;

import org.junit.jupiter.api.extension.ConditionEvaluationResult;
import org.junit.jupiter.api.extension.ExecutionCondition;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Keeps a test class out of a plain {@code mvn test}. It runs when it is named, in an IDE, and in the grader. */
public final class OnRequest implements ExecutionCondition {
    @Override
    public ConditionEvaluationResult evaluateExecutionCondition(ExtensionContext context) {
        boolean plainMavenRun = Session.current(context).isBatch()
                && System.getProperty("test") == null
                && System.getProperty("groups") == null;
        return plainMavenRun
                ? ConditionEvaluationResult.disabled(
                        "run it with -Dtest=" + context.getRequiredTestClass().getSimpleName())
                : ConditionEvaluationResult.enabled("it was asked for");
    }
}
