package crashlab.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder.request;

import crashlab.replay.assignment.Assignment;
import crashlab.replay.explore.Explorer;
import crashlab.replay.junit.Session;
import crashlab.replay.junit.SubmissionUnderTest;
import crashlab.replay.junit.Thoroughness;
import crashlab.replay.method.RecoveryMethod;
import crashlab.replay.run.LocalRunner;
import crashlab.replay.run.Runner;
import crashlab.replay.sandbox.Sandbox;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;
import org.junit.platform.launcher.listeners.TestExecutionSummary;

/** Runs every hidden test on the references as they are compiled. JaCoCo and PIT measure the tests through this. */
class HiddenTestsCheck {
    /** Short histories reach every branch. {@code -Plong} and PIT run the longer ones too. */
    private static final Thoroughness THOROUGHNESS = Boolean.getBoolean("shortHistories") && !Boolean.getBoolean("long")
            ? new Thoroughness(4, true)
            : Thoroughness.DEFAULT;

    static Stream<Arguments> suites() {
        return new Assignments()
                .assignments().stream()
                        .flatMap(assignment -> Stream.concat(
                                        assignment.suites().stream(),
                                        assignment.optionalSuites().values().stream()
                                                .flatMap(List::stream))
                                .filter(suite -> suite.getPackageName().startsWith(Assignments.class.getPackageName()))
                                .map(suite -> Arguments.of(assignment.name(), suite)));
    }

    @ParameterizedTest
    @MethodSource("suites")
    void theReferencePassesTheHiddenTests(String name, Class<?> suite) {
        Assignment assignment = new Assignments().named(name);
        RecoveryMethod method = assignment.method();
        Runner plain = new LocalRunner(method, Sandbox.plain(getClass().getClassLoader()));
        SummaryGeneratingListener listener = new SummaryGeneratingListener();

        Session.grading(
                new SubmissionUnderTest(new Explorer(method, plain), Map.of(), assignment.answerKey()),
                Session.DEFAULT_SEED,
                THOROUGHNESS,
                session -> LauncherFactory.create()
                        .execute(
                                request()
                                        .selectors(DiscoverySelectors.selectClass(suite))
                                        .build(),
                                listener));

        TestExecutionSummary summary = listener.getSummary();
        assertThat(summary.getFailures())
                .extracting(failure -> failure.getException())
                .isEmpty();
        assertThat(summary.getTestsSucceededCount()).isPositive().isEqualTo(summary.getTestsFoundCount());
    }
}
