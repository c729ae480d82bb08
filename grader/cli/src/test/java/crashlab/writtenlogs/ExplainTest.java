package crashlab.writtenlogs;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import crashlab.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExplainTest {
    static final String LOG = """
            disk P3 pageLSN=70 c=7
            10 UPDATE T1 P1 a 0 1
            20 UPDATE T2 P2 b 0 2
            30 UPDATE T1 P4 d 0 4
            40 UPDATE T2 P2 b 2 3
            50 BEGIN_CHECKPOINT
            60 END_CHECKPOINT txns={T1:running:30, T2:running:40} dpt={P1:10, P2:40}
            70 UPDATE T3 P3 c 0 7
            80 COMMIT T1
            90 CLR T2 P2 b 2
            """;
    static final String HOSTILE =
            "10 UPDATE \"</script><b>T\" \"a|b\" \"\\input{x}%$é中\" \"<img src=x>\" \"[y](z)*_~^\u001b\"\n";

    @TempDir
    Path folder;

    private Cli explain(String log, String... options) throws IOException {
        Path file = Files.writeString(folder.resolve("x.log"), log);
        return Cli.run(
                Stream.concat(Stream.of("explain", file), Stream.of(options)).toArray());
    }

    private JsonNode json(String log, String... options) throws IOException {
        String[] all =
                Stream.concat(Stream.of("--format=json"), Stream.of(options)).toArray(String[]::new);
        return new ObjectMapper().readTree(explain(log, all).success());
    }

    private static String brief(JsonNode node) {
        return node.toString().replace("\"", "");
    }

    private static List<String> appended(JsonNode answer) {
        List<String> records = new ArrayList<>();
        answer.get("appended")
                .forEach(it -> records.add(it.get("lsn") + " " + it.get("type").asText() + " "
                        + it.get("txn").asText() + " " + it.get("prev")));
        return records;
    }

    @Test
    void answersEveryPartOfARestart() throws IOException {
        JsonNode answer = json(LOG);
        assertThat(brief(answer.get("transactions")))
                .isEqualTo("{T1:{status:committing,lastLsn:80},"
                        + "T2:{status:running,lastLsn:90},T3:{status:running,lastLsn:70}}");
        assertThat(brief(answer.get("transactionsAfterClosing")))
                .isEqualTo("{T2:{status:aborting,lastLsn:110},T3:{status:aborting,lastLsn:120}}");
        assertThat(brief(answer.get("dirtyPages"))).isEqualTo("{P1:10,P2:40,P3:70}");
        assertThat(brief(answer.get("redone"))).isEqualTo("[10,40,90]");
        assertThat(brief(answer.get("skipped")))
                .isEqualTo("[{lsn:20,reason:rec-lsn},{lsn:30,reason:not-in-table},{lsn:70,reason:page-lsn}]");
        assertThat(brief(answer.get("undone"))).isEqualTo("[70,20]");
        assertThat(brief(answer.get("items"))).isEqualTo("{P1.a:1,P2.b:0,P3.c:0,P4.d:4}");
        assertThat(appended(answer))
                .containsExactly(
                        "100 END T1 80",
                        "110 ABORT T2 90",
                        "120 ABORT T3 70",
                        "130 CLR T3 120",
                        "140 END T3 130",
                        "150 CLR T2 110",
                        "160 END T2 150");
    }

    @Test
    void followsACoursesConventions() throws IOException {
        assertThat(appended(json(LOG, "--loser-abort=no", "--winner-end=never", "--lsn-step=1")))
                .containsExactly("91 CLR T3 70", "92 END T3 91", "93 CLR T2 90", "94 END T2 93");
        JsonNode late = json(LOG, "--winner-end=after-redo");
        assertThat(appended(late)).startsWith("100 ABORT T2 90", "110 ABORT T3 70", "120 END T1 80", "130 CLR T3 110");
        assertThat(late.get("transactionsAfterClosing").has("T1")).isTrue();
    }

    @Test
    void goesOnAfterAnotherCrash() throws IOException {
        JsonNode answer = json(LOG, "--crash-after=4");
        assertThat(brief(answer.at("/restarts/0/undone"))).isEqualTo("[70]");
        assertThat(brief(answer.at("/restarts/1/redone"))).isEqualTo("[10,40,90,130]");
        assertThat(brief(answer.at("/restarts/1/undone"))).isEqualTo("[20]");
        assertThat(appended(answer)).isEqualTo(appended(json(LOG)));
        assertThat(explain(LOG, "--crash-after=8").refusal()).contains("appends 7 record(s)");
    }

    @Test
    void stopsWhereALogThatIsCutOffStopsTelling() throws IOException {
        JsonNode answer = json("""
                50 END_CHECKPOINT txns={T1:running:30, T9:committed:40} dpt={P1:20}
                60 UPDATE T1 P1
                70 UPDATE T2 P2
                """, "--loser-abort=no");
        assertThat(answer.get("redoStart").asInt()).isEqualTo(20);
        assertThat(appended(answer)).containsExactly("80 END T9 40", "90 CLR T2 70", "100 END T2 90", "110 CLR T1 60");
        assertThat(brief(answer.get("unfinished"))).isEqualTo("[T1]");
    }

    @Test
    void anEmptyLogHasNothingToRedo() throws IOException {
        assertThat(json("algorithm aries\n").get("redoStart").isNull()).isTrue();
    }

    @Test
    void textSaysWhy() throws IOException {
        assertThat(explain(LOG).success())
                .contains(
                        "20   skipped  P2 has recLSN 40 > 20",
                        "30   skipped  P4 is not in the dirty page table",
                        "70   skipped  P3 has pageLSN 70 >= 70",
                        "Record 90 is a CLR, which is never undone; T2 goes on at its undoNext, 20.");
    }

    @Test
    void namesAndValuesStayText() throws IOException {
        assertThat(json(HOSTILE).get("items").get("a|b.\\input{x}%$é中").asText())
                .isEqualTo("<img src=x>");
        assertThat(explain(HOSTILE).success()).contains("\\u001b").doesNotContain("\u001b");
        assertThat(explain(HOSTILE, "--format=markdown").success())
                .contains("a\\|b", "\\<img src=x\\>", "\\[y\\](z)\\*")
                .doesNotContainPattern("[^\\\\]<");
        assertThat(explain(HOSTILE, "--format=html").success()).doesNotContain("<b>T", "<img");
        assertThat(explain(HOSTILE, "--format=latex").success())
                .contains("\\textbackslash{}input\\{x\\}\\%\\$\\'{e}{[}U+4E2D{]}");
    }

    @Test
    void latexCompiles() throws IOException, InterruptedException {
        Path hostile = Files.writeString(folder.resolve("hostile.log"), HOSTILE);
        Path lengthy = Files.writeString(folder.resolve("long.log"), "UPDATE T1 P1\n".repeat(80));
        String latex = explain(LOG, hostile.toString(), lengthy.toString(), "--format=latex")
                .success();
        SystemTools.assertCompiles(Files.writeString(folder.resolve("x.tex"), latex));
    }

    @Test
    void badInputIsRefusedWithItsPlace() throws IOException {
        assertThat(explain("10 UPDATE T1 P1\n5 COMMIT T1\n").refusal()).contains("x.log: line 2");
        assertThat(explain(LOG, "--lsn-step=0").refusal()).contains("--lsn-step");
        assertThat(explain(LOG, "--algorithm=magic").refusal()).contains("choose from: aries");
        assertThat(explain(LOG, folder.resolve("x.log").toString(), "--format=html")
                        .refusal())
                .contains("one log");
    }
}
