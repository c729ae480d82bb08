package crashlab.replay.explore;

import static org.assertj.core.api.Assertions.assertThat;

import crashlab.methods.aries.Aries;
import crashlab.replay.judge.Finding;
import crashlab.replay.run.Runner;
import crashlab.replay.scenario.Scenario;
import crashlab.replay.scenario.Setup;
import crashlab.replay.scenario.Step;
import crashlab.replay.trace.Event;
import crashlab.replay.trace.Trace;
import crashlab.replay.workload.Mix;
import crashlab.replay.workload.Workload;
import java.util.List;
import java.util.Random;
import java.util.TreeMap;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class CrashEnumerationTest {
    private static final Setup CRASH = Setup.of(new Aries(), "crash");

    /** The enumerator reads crashes off one trace. A saved scenario really cuts the power, and must agree. */
    @Property(seed = "1", tries = 6)
    void eachEnumeratedCrashIsWhatCuttingThePowerThereLeaves(@ForAll long seed, @ForAll boolean eager) {
        Scenario scenario = new Workload(CRASH.withEagerFlusher(eager), new Random(seed))
                .run(Mix.of(12))
                .then(Step.Crash.plain(), new Step.Restart())
                .run(Mix.of(6))
                .then(Step.Crash.anywhere())
                .scenario();
        Explorer explorer = Reference.explorer(new Aries());

        assertThat(explorer.crashStates(scenario))
                .isNotEmpty()
                .allSatisfy(state -> assertThat(explorer.crashStates(state.history()))
                        .extracting(CrashState::remains)
                        .containsExactly(state.remains()));
    }

    @Test
    void aCommitIsCrashedBeforeDuringAndAfterItsWrite() {
        List<CrashState> crashStates =
                Reference.explorer(new Aries()).crashStates(Scenario.parse("T1 commit\ncrash anywhere"));

        assertThat(crashStates)
                .extracting(state -> state.remains().log().size() + " records in "
                        + state.remains().disk().log().length() + " bytes")
                .containsExactlyInAnyOrder("0 records in 0 bytes", "0 records in 25 bytes", "1 records in 25 bytes");
    }

    @Test
    void onlyRunsThatFollowACrashAreCounted() {
        Explorer explorer = Reference.explorer(new Aries());

        assertThat(explorer.explore(List.of(Scenario.parse("T1 commit\ncrash anywhere\nrestart"))))
                .isEmpty();
        assertThat(explorer.recoveries()).isEqualTo(3);
    }

    /** The step-by-step rules leave no bug for this check to find, so it is shown a doctored trace. */
    @Test
    void wrongFinalValuesAreCaughtByThemselves() {
        Runner losesThePool = (runs, sink) -> Reference.runner(new Aries())
                .run(
                        runs,
                        trace -> sink.accept(new Trace(
                                trace.events().stream()
                                        .map(event -> event instanceof Event.Recovered
                                                ? new Event.Recovered(new TreeMap<>())
                                                : event)
                                        .toList(),
                                trace.fault(),
                                trace.output())));

        Finding finding = new Explorer(new Aries(), losesThePool)
                .replay(Scenario.parse("T1 write P1 @3 5\nT1 commit\ncrash\nrestart"))
                .orElseThrow()
                .finding();

        assertThat(List.of(finding.rule().name(), finding.expected(), finding.actual()))
                .containsExactly("committed-values", "P1 @3 is 5", "it is 0");
    }

    @Test
    void aSeedGivesTheSameScriptOnEveryJdk() {
        assertThat(new Workload(CRASH, new Random(7)).run(Mix.of(4)).scenario().steps())
                .map(Step::toString)
                .containsExactly("T1 write P3 @62 0x0108", "checkpoint begin", "checkpoint snapshot", "T2 abort");
    }
}
