package crashlab.replay.explore;

import static crashlab.replay.toy.Toy.scenario;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import crashlab.replay.judge.Failure;
import crashlab.replay.scenario.Scenario;
import crashlab.replay.toy.Toy;
import crashlab.replay.toy.ToyCheck;
import crashlab.replay.trace.Fault;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShrinkerTest {
    private static final Scenario TWO_WRITES = scenario("""
            pool 9; flusher eager
            T4 write P2 @1 7; T7 write P5 @9 0x0102; T4 commit; flush log; T5 write P2 @1 8; flush P2
            T7 write P5 @9 0x0304; T6 write P3 @0 1; T7 write P5 @9 0x0506; T6 commit; T7 commit; T5 commit""");
    private static final Scenario GIVEN_LOG = scenario("""
            10 UPDATE T1 P1 @0 ? 1; 20 UPDATE T2 P1 @1 ? 2; 30 COMMIT T1; 40 UPDATE T2 P2 @0 ? 3; restart""");

    private final Toy toy = new Toy();

    @Test
    void aScriptEndsAsTheFewestStepsWithThePlainestNamesAndSetup() {
        assertThat(shrink(TWO_WRITES, toy, AnswerKey.NONE).scenario())
                .isEqualTo(scenario("T1 write P1 @0 1; T1 write P1 @0 2; T1 commit"));
    }

    @Test
    void aShorterScriptThatBreaksAnotherRuleIsPassedOver() {
        assertThat(find(scenario("T1 commit"), toy).failure().finding().rule()).isEqualTo(ToyCheck.SOME_WRITE);

        assertThat(shrink(TWO_WRITES, toy, AnswerKey.NONE).finding().rule()).isEqualTo(ToyCheck.ONE_WRITE);
    }

    @Test
    void aCrashIsMovedWhereThatSavesAStep() {
        Scenario script = scenario("T3 write P2 @4 9; T2 write P1 @0 1; T2 commit; crash; restart");

        assertThat(shrink(script, toy, AnswerKey.NONE).scenario())
                .isEqualTo(scenario("flusher eager; T1 write P1 @0 1; crash; restart"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # smaller                       | larger
            flush log; flush log; T1 commit | T1 write P1 @0 1; T2 commit
            flush P123456; T1234567 commit  | flush P1; flush P2; T1 commit
            flush P1; T9 commit             | flush P1; T10 commit
            flush P1; T1 commit             | flush P1; T2 commit
            """)
    void aShorterLogCountsFirstThenFewerStepsThenShorterText(String smaller, String larger) {
        Examiner.Case small = find(scenario(smaller), toy);
        Examiner.Case large = find(scenario(larger), toy);

        assertThat(Shrinker.shrink(large, (scripts, explorer) -> Optional.of(small), toy.explorer(), AnswerKey.NONE))
                .isEqualTo(small.failure());
        assertThat(Shrinker.shrink(small, (scripts, explorer) -> Optional.of(large), toy.explorer(), AnswerKey.NONE))
                .isEqualTo(small.failure());
    }

    @Test
    void noScriptIsTriedTwiceAndNoneIsEmpty() {
        assertThat(triedInVain(scenario("flush log; T1 commit")))
                .isNotEmpty()
                .doesNotHaveDuplicates()
                .noneMatch(script -> script.steps().isEmpty());
    }

    @Test
    void crashesAreOpenedAgainOnlyInAShortScript() {
        String loser = "T1 write P1 @0 1; flush log; crash; restart";

        assertThat(triedInVain(scenario(loser))).anyMatch(script -> !script.isConcrete());
        assertThat(triedInVain(scenario("flush log;".repeat(20) + loser)))
                .isNotEmpty()
                .allMatch(Scenario::isConcrete);
    }

    @Test
    void theSameFailureIsShrunkByTheSameRuns() {
        Toy other = new Toy();

        assertThat(shrink(TWO_WRITES, toy, AnswerKey.NONE)).isEqualTo(shrink(TWO_WRITES, other, AnswerKey.NONE));
        assertThat(toy.runs()).isEqualTo(other.runs());
    }

    @Test
    void eachFailureHasALimitedAmountOfWork() {
        int length = 250;
        String flushes =
                IntStream.range(0, length).mapToObj(page -> "flush P" + page).collect(joining(";"));
        Examiner.Case found = find(scenario(flushes + "; T1 commit"), toy);
        Toy costly = Toy.failingWith(Fault.Kind.RUNAWAY);

        Failure result = Shrinker.shrink(found, Examiner.DIRECT, costly.explorer(), AnswerKey.NONE);
        int runs = costly.runs().size();
        Shrinker.shrink(found, Examiner.DIRECT, costly.explorer(), AnswerKey.NONE);

        assertThat(result.withSizeHint("")).isEqualTo(found.failure());
        assertThat(runs).as("too few to leave out each step once").isBetween(1, length - 1);
        assertThat(costly.runs()).as("the second failure has as many").hasSize(2 * runs);
    }

    @Test
    void aRunThatTheClockEndedIsNotRepeated() {
        Toy slow = Toy.failingWith(Fault.Kind.TIMED_OUT);

        assertThat(shrink(TWO_WRITES, slow, AnswerKey.NONE).scenario()).isEqualTo(TWO_WRITES);
        assertThat(slow.runs()).hasSize(1);
    }

    @Test
    void aGivenLogStaysWholeWithoutAnAnswerKey() {
        assertThat(shrink(GIVEN_LOG, toy, AnswerKey.NONE).scenario()).isEqualTo(GIVEN_LOG);
        assertThat(toy.runs()).hasSize(1);
    }

    @Test
    void withAnAnswerKeyAGivenLogIsCutDownAndHasTheKeysAnswers() {
        Scenario answered = scenario("20 UPDATE T2 P1 @1 ? 2; expect redone={20}; restart");
        AnswerKey key = edited ->
                Optional.of(new Scenario(edited.setup(), edited.initial(), edited.steps(), answered.expected()));

        assertThat(shrink(GIVEN_LOG, toy, key).scenario()).isEqualTo(answered);
    }

    /** The scripts that are tried if none of them fails. */
    private List<Scenario> triedInVain(Scenario script) {
        List<Scenario> tried = new ArrayList<>();
        Examiner passing = (plans, explorer) -> {
            plans.forEach(plan -> tried.add(plan.scenario()));
            return Optional.empty();
        };
        Shrinker.shrink(find(script, toy), passing, toy.explorer(), AnswerKey.NONE);
        return tried;
    }

    private static Failure shrink(Scenario script, Toy submission, AnswerKey key) {
        return Shrinker.shrink(find(script, submission), Examiner.DIRECT, submission.explorer(), key);
    }

    private static Examiner.Case find(Scenario script, Toy submission) {
        return Examiner.DIRECT
                .examine(List.of(Plan.of(script)), submission.explorer())
                .orElseThrow();
    }
}
