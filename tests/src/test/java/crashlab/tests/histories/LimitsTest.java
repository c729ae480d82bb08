package crashlab.tests.histories;

import static org.assertj.core.api.Assertions.assertThat;

import crashlab.replay.explore.AnswerKey;
import crashlab.replay.explore.Reference;
import crashlab.replay.junit.Session;
import crashlab.replay.junit.SubmissionUnderTest;
import crashlab.replay.junit.Thoroughness;
import crashlab.replay.method.RecoveryMethod;
import crashlab.replay.scenario.Scenario;
import crashlab.replay.scenario.Setup;
import crashlab.replay.scenario.Step;
import crashlab.tests.Assignments;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class LimitsTest {
    static List<RecoveryMethod> methods() {
        return Stream.of("aries", "undo-only", "logical")
                .map(name -> new Assignments().named(name).method())
                .toList();
    }

    @ParameterizedTest
    @MethodSource("methods")
    void theScriptsReachTheHandoutsLimitsAndAStudentCanSaveEach(RecoveryMethod method) {
        List<Scenario> scripts = new ArrayList<>();
        Limits limits = new Limits(
                Setup.of(method, "forward"),
                (plans, explorer) -> {
                    plans.forEach(plan -> scripts.add(plan.scenario()));
                    return Optional.empty();
                },
                method.isDefault() ? Effort.MOST : Effort.ALL);

        Session.grading(
                new SubmissionUnderTest(Reference.explorer(method), Map.of(), AnswerKey.NONE),
                1,
                Thoroughness.DEFAULT,
                session -> limits.largeNumbers(session.lab("limits", false)));

        assertThat(scripts).allMatch(script -> Scenario.parse(script.toString()).equals(script));
        List<Step.Write> all = scripts.stream().flatMap(LimitsTest::writes).toList();
        assertThat(all.stream().mapToLong(write -> write.txn().value()).summaryStatistics())
                .matches(ids -> ids.getMin() == 0 && ids.getMax() == Long.MAX_VALUE);
        assertThat(all.stream().mapToInt(write -> write.page().value()).summaryStatistics())
                .matches(ids -> ids.getMin() == 0
                        && ids.getMax() == (method.policy().hasOperations() ? 999 : Integer.MAX_VALUE));
        assertThat(all)
                .anyMatch(write -> write.offset() == 99_999)
                .anyMatch(write -> write.bytes().length() == 100_000);
        assertThat(scripts)
                .anyMatch(script -> script.setup().lsns().first() > 999e15)
                .anyMatch(script ->
                        writes(script).filter(write -> write.txn().value() == 1).count() == 1_200)
                .anyMatch(
                        script -> writes(script).map(Step.Write::txn).distinct().count() >= 1_200);
    }

    private static Stream<Step.Write> writes(Scenario script) {
        return script.steps().stream().filter(Step.Write.class::isInstance).map(Step.Write.class::cast);
    }
}
