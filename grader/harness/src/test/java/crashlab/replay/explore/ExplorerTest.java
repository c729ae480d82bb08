package crashlab.replay.explore;

import static crashlab.replay.toy.Toy.scenario;
import static crashlab.replay.toy.Toy.steps;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.tuple;

import crashlab.engine.Lsn;
import crashlab.replay.judge.Failure;
import crashlab.replay.judge.Rules;
import crashlab.replay.scenario.Scenario;
import crashlab.replay.toy.Toy;
import crashlab.replay.toy.ToyCheck;
import crashlab.replay.toy.ToyMethod;
import crashlab.replay.trace.Event;
import crashlab.replay.trace.Fault;
import crashlab.replay.trace.Phase;
import crashlab.replay.trace.RecordedRun;
import crashlab.replay.trace.Run;
import crashlab.replay.trace.Trace;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ExplorerTest {
    private static final String TWO_COMMITS = "T1 write P1 @0 1; T1 commit; T2 write P1 @0 2; T2 commit;";

    private final Toy toy = new Toy();
    private final Explorer explorer = toy.explorer();

    @Test
    void eachCrashStateIsRestartedFrom() {
        assertThat(explorer.explore(List.of(scenario(TWO_COMMITS + "crash anywhere; restart"))))
                .isEmpty();

        assertThat(toy.runs()).extracting(run -> run.start().log().size()).containsExactly(0, 2, 4);
        assertThat(explorer.recoveries()).isEqualTo(2);
    }

    @Test
    void crashesThatLeaveTheSameDiskAreRestartedFromOnce() {
        Toy writesTwice = new Toy((runs, sink) -> runs.forEach(run -> sink.accept(new Trace(
                List.of(
                        new Event.Began(0, Phase.STEP),
                        new Event.MasterSet(new Lsn(5)),
                        new Event.MasterSet(new Lsn(5))),
                null,
                ""))));

        writesTwice.explorer().explore(List.of(scenario("flush log; crash anywhere; restart")));

        assertThat(writesTwice.explorer().recoveries()).isEqualTo(1);
    }

    @Test
    void scenariosShareNoCrashStatesHoweverManyThereAre() {
        List<Scenario> scenarios = Stream.generate(() -> scenario("flush log; crash; restart"))
                .limit(201)
                .toList();

        assertThat(explorer.explore(scenarios)).isEmpty();
        assertThat(explorer.recoveries()).isEqualTo(201);
    }

    @Test
    void aFailureHasFixedCrashesEndsAtTheWrongStepAndCanBeReplayed() {
        Scenario script = scenario("""
                T1 write P1 @0 1; T1 commit; T2 write P1 @0 2; flush log; T2 commit
                crash anywhere; restart; flush log""");

        Failure failure = explorer.explore(List.of(script)).orElseThrow();

        assertThat(steps(failure.scenario()))
                .isEqualTo("T1 write P1 @0 1; T1 commit; T2 write P1 @0 2; flush log; crash after 1; restart");
        assertThat(failure.runs()).hasSize(2);
        assertThat(explorer.replay(failure.scenario()).map(Failure::finding)).contains(failure.finding());
    }

    @Test
    void theFirstBrokenRuleEndsTheSearch() {
        List<Scenario> scripts = List.of(
                scenario(TWO_COMMITS + "crash; restart"),
                scenario("T1 commit"),
                scenario("T1 write P1 @0 1; T1 write P1 @0 2; T1 commit"));

        assertThat(explorer.explore(scripts).orElseThrow().finding().rule()).isEqualTo(ToyCheck.SOME_WRITE);
        assertThat(explorer.recoveries()).isZero();
    }

    @Test
    void aFaultIsAFailure() {
        Explorer failing = Toy.failingWith(Fault.Kind.EXCEPTION).explorer();

        assertThat(failing.explore(List.of(scenario(TWO_COMMITS)))
                        .orElseThrow()
                        .finding()
                        .rule())
                .isEqualTo(Rules.NO_EXCEPTION);
    }

    @Test
    void aReplayIsDetailedAndHandsOverOnlyTheRunsThatKeptTheRules() {
        List<RecordedRun> sound = new ArrayList<>();

        Failure failure = explorer.replay(scenario("T1 write P1 @0 1; flush log; crash; restart"), sound::add)
                .orElseThrow();

        assertThat(sound).containsExactly(failure.runs().get(0));
        assertThat(toy.runs()).extracting(Run::detailed).containsExactly(true, true);
    }

    @Test
    void eachCrashStateComesWithTheScriptThatLeadsThere() {
        assertThat(explorer.crashStates(scenario(TWO_COMMITS + "crash anywhere")))
                .extracting(
                        state -> steps(state.history()),
                        state -> state.remains().log().size())
                .containsExactly(
                        tuple("T1 write P1 @0 1; T1 commit; crash after 1", 2),
                        tuple(TWO_COMMITS + " crash after 1", 4));
    }

    @Test
    void crashStatesAreTakenOnlyFromCorrectCode() {
        assertThatIllegalStateException()
                .isThrownBy(() -> explorer.crashStates(scenario("T1 commit; crash")))
                .withMessageContaining(ToyCheck.SOME_WRITE.name());
    }

    @Test
    void aSubmissionThatReadsTheLogDeviceIsNotToldWhatItHolds() {
        explorer.explore(List.of(scenario("test " + ToyMethod.ON_DEVICE + "; 0 COMMIT T1; restart")));

        assertThat(toy.runs())
                .singleElement()
                .satisfies(run -> assertThat(run.start().log()).isEmpty());
    }
}
