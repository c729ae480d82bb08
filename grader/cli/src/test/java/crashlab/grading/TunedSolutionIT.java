package crashlab.grading;

import static org.assertj.core.api.Assertions.assertThat;

import crashlab.Fixtures;
import crashlab.audit.BugBank;
import crashlab.grading.grade.Grader;
import crashlab.methods.aries.Aries;
import crashlab.methods.aries.leaderboard.IoCount;
import crashlab.methods.aries.leaderboard.Load;
import crashlab.methods.aries.leaderboard.Scorecard;
import crashlab.replay.explore.Explorer;
import crashlab.replay.report.FailureText;
import crashlab.replay.run.LocalRunner;
import crashlab.replay.sandbox.Program;
import crashlab.replay.sandbox.Sandbox;
import crashlab.replay.scenario.Scenario;
import crashlab.replay.trace.RecordedRun;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;

/** The workloads leave room for tuning, and no single trick takes all of it. */
class TunedSolutionIT {
    private static final Grader GRADER = new Grader(warning -> {});
    private static final Map<String, Program> PROGRAMS = new HashMap<>();
    private static final Map<String, Scorecard> CARDS = new HashMap<>();

    @AfterAll
    static void close() {
        GRADER.close();
    }

    @Test
    void theTunedSolutionBeatsTheReferenceAndEachSimpleTrick() {
        Scorecard reference = score("reference");
        Scorecard tuned = score("tuned");
        for (Load load : Load.values()) {
            assertThat(tuned.rows().get(load).cost())
                    .as("%s", load)
                    .isLessThan(reference.rows().get(load).cost());
        }
        assertThat(tuned.total().cost()).isLessThan(reference.total().cost() * 6 / 10);
        for (String trick : List.of("checkpoint-writes-pages", "redo-writes-its-pages")) {
            assertThat(tuned.total().cost())
                    .as(trick)
                    .isLessThan(score(trick).total().cost() * 8 / 10);
        }
    }

    @Test
    void writingEveryPageAtEachCheckpointHelpsOneWorkloadAndHurtsAnother() {
        Map<Load, IoCount> plain = score("reference").rows();
        Map<Load, IoCount> eager = score("checkpoint-writes-pages").rows();
        assertThat(eager.get(Load.HOT_PAGES).cost())
                .isLessThan(plain.get(Load.HOT_PAGES).cost());
        assertThat(eager.get(Load.STEADY).cost())
                .isGreaterThan(plain.get(Load.STEADY).cost());
    }

    @Test
    void countsMatchARunWorkedOutByHand() {
        // Both commits force; P3 evicts P1; the restart reads 3 updates of 43 bytes and 2 commits of 25 three times,
        // each header twice. Redo reads all three pages and evicts the clean P1.
        Scenario scenario = Scenario.parse("""
                T1 write P1 @0 1
                T1 write P2 @0 2
                T1 commit
                T2 write P3 @0 3
                T2 commit
                flush P1
                crash writes=kept
                restart
                """);
        IoCount count = IoCount.of(runs("reference", scenario));
        assertThat(count).isEqualTo(new IoCount(2, 6, 1, 3 * (3 * 43 + 2 * 25 + 5 * 8)));
        assertThat(count.cost()).isEqualTo(2000 + 1750 + 657);
    }

    private static Scorecard score(String name) {
        return CARDS.computeIfAbsent(name, unused -> Scorecard.of(new Random(1), scenario -> runs(name, scenario)));
    }

    private static List<RecordedRun> runs(String name, Scenario scenario) {
        Program program = PROGRAMS.computeIfAbsent(
                name,
                unused -> GRADER.build(BugBank.named(Fixtures.ARIES, name).upload(), Fixtures.defaults(Fixtures.ARIES))
                        .program());
        List<RecordedRun> runs = new ArrayList<>();
        assertThat(new Explorer(new Aries(), new LocalRunner(new Aries(), Sandbox.of(program)))
                        .replay(scenario, runs::add)
                        .map(FailureText::full))
                .isEmpty();
        return runs;
    }
}
