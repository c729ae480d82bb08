package crashlab.writtenlogs;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import crashlab.Cli;
import crashlab.Fixtures;
import crashlab.engine.Lsn;
import crashlab.methods.classic.ClassicMethod;
import crashlab.replay.explore.Reference;
import crashlab.replay.method.RecoveryMethod;
import crashlab.replay.scenario.Setup;
import crashlab.replay.scenario.Step;
import crashlab.replay.scenario.Tables;
import crashlab.replay.trace.Event;
import crashlab.replay.trace.Run;
import crashlab.writtenlogs.explain.ExplainOptions;
import crashlab.writtenlogs.explain.LogExplanation;
import crashlab.writtenlogs.notation.LogPrinter;
import crashlab.writtenlogs.notation.WrittenLog;
import crashlab.writtenlogs.notation.WrittenRecord;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExamQuestionsTest {
    private static final String UNDO_LOG = """
            <START S> <S, A, 1> <COMMIT S> <START T> <T, A, 10> <START U> <U, B, 20>
            <START CKPT (T, U)> <COMMIT U> <START V> <COMMIT T> <V, B, 80>
            """;

    @TempDir
    Path folder;

    @Test
    void aCrashAfterEachRecordIsOneTable() {
        JsonNode crashes = Explain.of(folder, UNDO_LOG, "--algorithm=undo-only", "--crash-at=each")
                .get("crashes");

        assertThat(crashes)
                .map(crash -> crash.get("oldestRead").asInt())
                .containsExactly(1, 1, 1, 1, 1, 1, 1, 4, 4, 4, 8, 8);
        assertThat(crashes)
                .map(crash -> crash.get("endCkptAfter").asInt())
                .containsExactly(3, 3, 3, 11, 11, 11, 11, 11, 11, 0, 0, 0);
        assertThat(crashes.get(8).get("undone")).hasToString("[5]");
        assertThat(crashes.get(1).get("items")).hasToString("{\"A\":1,\"B\":20}");
        assertThat(Cli.run("explain", folder.resolve("pasted.log"), "--algorithm=undo-only", "--crash-at=each")
                        .success())
                .containsPattern("\n +9 +T +4 +5 +A=10 B=\\? +11\n");
    }

    @Test
    void anEarlierCrashDoesNotGetTheLaterDisk() {
        String log = "disk P1 pageLSN=10 a=2\n10 UPDATE T1 P1 a 1 2\n20 COMMIT T1\n";

        JsonNode answer = Explain.of(folder, log, "--crash-at=10");

        assertThat(answer.get("redone")).hasToString("[10]");
        assertThat(answer.get("items")).hasToString("{\"P1.a\":1}");
        assertThat(Explain.run(folder, log, "--crash-at=30").refusal()).contains("runs from 10 to 20");
    }

    @Test
    void anEndCkptWaitsOnlyWhereACommitForcesItsPages() {
        assertThat(Explain.of(folder, UNDO_LOG, "--algorithm=undo-only").get("endCkpt"))
                .hasToString("[{\"start\":8,\"waitsFor\":[\"T\",\"U\"],\"earliestAfter\":11}]");
        assertThat(Explain.of(folder, UNDO_LOG, "--algorithm=redo-only").get("endCkpt"))
                .hasToString("[{\"start\":8,\"waitsFor\":[],\"earliestAfter\":8}]");
        assertThat(Explain.of(folder, UNDO_LOG.replace("<START V>", "<END CKPT> <START V>"), "--algorithm=undo-only")
                        .get("notes")
                        .toString())
                .contains("comes too early");
    }

    /** A classic reference's backward scan fetches one record more than it looks at. */
    @Test
    void theOldestReadIsWhereTheReferenceStops() {
        for (RecoveryMethod method : Fixtures.methods()) {
            for (WrittenLog log : RandomLogs.of(method)) {
                LogExplanation<?> answer =
                        LogFamilies.of(method, Fixtures.CATALOG).explain(log, ExplainOptions.DEFAULT);
                Setup setup = new Setup(
                        method,
                        method instanceof ClassicMethod ? ClassicMethod.RESTART : method.recoveryTest(),
                        100,
                        answer.first().start().disk().pageSize(),
                        false);
                List<Lsn> lsns = log.records().stream().map(WrittenRecord::lsn).toList();
                Lsn read = Reference.events(
                                method,
                                new Run(
                                        setup,
                                        answer.first().start(),
                                        Tables.EMPTY,
                                        List.of(new Step.Restart()),
                                        0,
                                        true))
                        .stream()
                        .flatMap(event -> event instanceof Event.LogRead it ? Stream.of(it.lsn()) : Stream.empty())
                        .min(Comparator.naturalOrder())
                        .orElseThrow();

                assertThat(lsns.indexOf(answer.oldestRead()) - lsns.indexOf(read))
                        .as(LogPrinter.print(log))
                        .isBetween(0, method.chainsRecords() ? 0 : 1);
            }
        }
    }
}
