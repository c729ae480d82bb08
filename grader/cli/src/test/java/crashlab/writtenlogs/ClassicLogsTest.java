package crashlab.writtenlogs;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import crashlab.Cli;
import crashlab.Fixtures;
import crashlab.document.OutputFormat;
import crashlab.replay.scenario.Scenario;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ClassicLogsTest {
    private static final String LOGICAL =
            "algorithm logical; START T1; UPDATE T1 name Ann \"</script>\"; OPBEGIN T1 O1; UPDATE T1 n 50 45;"
                    + " OPEND T1 O1 undo=add(n,5); START T2; OPBEGIN T2 O2; UPDATE T2"
                    + " n 45 65; OPEND T2 O2 undo=add(n,-20); COMMIT T2";

    @TempDir
    private Path folder = Path.of("");

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            undo-only      | ABORT T2  | [6]   | []    | {"a":2,"b":7}
            redo-only      | ABORT T2  | []    | [2]   | {"a":2,"b":7}
            undo-redo      | ABORT T2  | [6]   | [2]   | {"a":2,"b":7}
            fast-rollback  | START T4  | [6,5] | [2]   | {"a":2,"b":7}
            repeat-history | CLR T2 b 7 | [6,5] | [2,5,6,7] | {"a":2,"b":7}
            """)
    void eachMethodRecoversInItsOwnWay(String method, String last, String undone, String redone, String items)
            throws IOException {
        JsonNode answer = explain("algorithm " + method
                + "; START T1; UPDATE T1 a 1 2; COMMIT T1; START T2; UPDATE T2 b 7 8; UPDATE T3 a 2 3;" + last);
        assertThat(answer.get("undone")).hasToString(undone);
        assertThat(answer.get("redone")).hasToString(redone);
        assertThat(answer.get("items")).hasToString(items);
    }

    @ParameterizedTest
    @ValueSource(strings = {"1", "2", "3", "4", "1,1", "1,2,1"})
    void aLogicalUndoSurvivesCrashesAndKeepsTheWinnersAddition(String crashes) throws IOException {
        JsonNode answer = explain(LOGICAL, "--crash-after", crashes);
        assertThat(answer.get("items")).hasToString("{\"n\":70,\"name\":\"Ann\"}");
        assertThat(answer.get("restarts")).hasSize(crashes.split(",", -1).length + 1);
        assertThat(answer.at("/appended/0"))
                .hasToString("{\"lsn\":11,\"type\":\"UPDATE\",\"txn\":\"T1\",\"item\":\"n\",\"value\":70}");
    }

    @Test
    void aSecondRestartFindsTheFlushOfTheFirst() throws IOException {
        JsonNode answer =
                explain("algorithm undo-only; disk a=5 b=6; UPDATE T1 a 1 ?; UPDATE T2 b 2 ?", "--crash-after", "1");
        assertThat(answer.at("/restarts/1/losers")).hasToString("[\"T2\"]");
        assertThat(answer.get("items")).hasToString("{\"a\":1,\"b\":2}");
    }

    @Test
    void everyFormatShowsALogAndASchedule() throws IOException {
        for (OutputFormat format : OutputFormat.values()) {
            assertThat(Cli.run("explain", file(LOGICAL), "--format", format).success())
                    .contains("OPABORT");
            assertThat(Cli.run("explain", file("w1(x) r2(x) c2"), "--format", format)
                            .success())
                    .contains("commits at step 3");
        }
        assertThat(Cli.run("explain", file(LOGICAL), "--format", "html").success())
                .doesNotContain("</script>\\", "\"</script>");
    }

    @Test
    void tellsAScheduleFromALog() throws IOException {
        assertThat(explain("T1 W x; T2 W x; T1 commit").at("/offences/strict/pair"))
                .hasToString("[\"w1(x)\",\"w2(x)\"]");
        assertThat(explain("10 UPDATE T1 P1; 20 T1 commit").get("algorithm").asText())
                .isEqualTo("aries");
        assertThat(Cli.run("explain", file("r1(x); w2(x")).refusal()).contains("line 2", "'w2' needs an item");
    }

    @Test
    void saysWhatCannotBe() throws IOException {
        assertThat(explain("algorithm redo-only; disk a=9; START T1; UPDATE T1 a 1 9")
                        .get("notes")
                        .toString())
                .contains("cannot hold a=9, but only 1");
        assertThat(Cli.run("explain", file("OPEND T1 O1 undo=delete(a,5)")).refusal())
                .contains("line 1", "add(a,-5)");
        assertThat(Cli.run("explain", file("UPDATE T1 a x y; OPEND T1 O1 undo=add(a,5)"))
                        .refusal())
                .contains("line 2", "no whole number");
        assertThat(Cli.run("explain", file("algorithm fast-rollback; START T1"), "--crash-after", 1)
                        .refusal())
                .contains("never reached");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            undo-only      | undo-past-checkpoint,active-checkpoint | CHECKPOINT
            redo-only      | redo-past-checkpoint,end-ckpt    | END_CKPT
            undo-redo      | abort,unflushed-commit           | ABORT
            fast-rollback  | overwritten-loser,checkpoint     | COMMIT
            repeat-history | half-rollback,two-losers         | CLR
            logical        | shared-item,unfinished-operation | OPEND
            """)
    void generatesLogsThatWorkAsTests(String method, String features, String record) throws IOException {
        Cli.run("generate", "--algorithm", method, "--seed", 3, "--require", features, "--out", folder)
                .success();
        Path log = folder.resolve(method + "-3-001.log");
        assertThat(log).content().contains(features.split(",", -1)).contains(record);
        assertThat(folder.resolve(method + "-3-001.json"))
                .hasContent(Cli.run("explain", log, "--format", "json").success())
                .content()
                .contains("\"notes\":[]");
        assertThat(folder.resolve("questions/" + method + "-3-001.md"))
                .content()
                .contains("could have had on disk")
                .doesNotContain("Losers:");
        assertThat(folder.resolve("keys/" + method + "-3-001.md")).content().contains("Losers:");
        assertThat(LogTests.from(log, Fixtures.CATALOG.named(method), Fixtures.CATALOG))
                .isNotEmpty();
    }

    @Test
    void aTestWithoutDiskLinesLeavesBothPassesSomethingToMend() throws IOException {
        Path log = file("START T1; UPDATE T1 a 1 2; COMMIT T1; START T2; UPDATE T2 b 3 4");
        Scenario test = LogTests.from(log, Fixtures.CATALOG.named("undo-redo"), Fixtures.CATALOG)
                .get(0);
        assertThat(test.initial().disk().values())
                .extracting(page -> (int) page.data().get(0))
                .containsExactly(1, 4);
    }

    private JsonNode explain(String lines, String... options) throws IOException {
        Stream<Object> command = Stream.of("explain", file(lines), "--format", "json");
        return new ObjectMapper()
                .readTree(Cli.run(Stream.concat(command, Stream.of(options)).toArray())
                        .success());
    }

    private Path file(String lines) throws IOException {
        return Files.writeString(folder.resolve("quiz.log"), lines.replace(';', '\n'));
    }
}
