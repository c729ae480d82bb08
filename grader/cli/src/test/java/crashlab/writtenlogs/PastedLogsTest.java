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
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Exercises in the styles of many courses, whose answers were worked out with no sight of the reader. */
class PastedLogsTest {
    private static final Pattern CASE =
            Pattern.compile("(?ms)^=== (\\d+)( refused)? ([^\\n]*)\\n(.*?)(?=^=== \\d|\\z)");

    @TempDir
    Path folder;

    static Stream<Arguments> exercises() throws IOException {
        List<Arguments> all = new ArrayList<>();
        try (Stream<Path> batches = Files.list(Path.of("src/test/resources/pasted"))) {
            for (Path batch : batches.sorted().toList()) {
                CASE.matcher(Files.readString(batch))
                        .results()
                        .forEach(it -> all.add(Arguments.of(
                                batch.getFileName() + " " + it.group(1),
                                it.group(2) != null,
                                it.group(3),
                                it.group(4))));
            }
        }
        return all.stream();
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("exercises")
    void eachGetsItsAnswerOrARefusal(String name, boolean refused, String json, String text) throws IOException {
        JsonNode wanted = new ObjectMapper().readTree(json);
        String flag = "--algorithm=" + wanted.get("algorithm").asText();
        if (refused) {
            assertThat(Explain.run(folder, text, flag).refusal()).containsPattern("line \\d+: ");
            return;
        }
        JsonNode answer = Explain.of(folder, text, flag);

        wanted.properties().forEach(key -> {
            JsonNode got = answer.get(key.getKey());
            switch (key.getKey()) {
                case "losers" -> assertThat(got).containsExactlyInAnyOrderElementsOf(key.getValue());
                case "items" ->
                    key.getValue()
                            .properties()
                            .forEach(item -> assertThat(got.path(item.getKey()).asText())
                                    .as(item.getKey())
                                    .isEqualTo(item.getValue().asText()));
                default -> assertThat(got).as(key.getKey()).isEqualTo(key.getValue());
            }
        });
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
            undo-redo ¦ <T1, A, 8, 3> / <T1, A, 9, 8> / <T1 commit>           ¦ {"A":9}     ¦ new value first
            aries     ¦ <T1, A, 8, 3> / <T1, A, 9, 8>                         ¦ {"A":3}     ¦ new value first
            undo-redo ¦ Initially A = 3 / <T1, A, 8, 3>                       ¦ {"A":3}     ¦ new value first
            undo-redo ¦ Form: <T, X, new, old> / <T1, A, 8, 3>                ¦ {"A":3}     ¦ new value first
            undo-redo ¦ <T, X, v, w>: w is the new value, v the old / <T1, A, 8, 3> ¦ {"A":8} ¦ No START
            undo-redo ¦ <T, X, v, w>: w is the old value, v the new / <T1, A, 8, 3> ¦ {"A":3} ¦ new value first
            undo-redo ¦ <T, X, v, w> changes X from w to v / <T1, A, 8, 3>    ¦ {"A":3}     ¦ new value first
            undo-redo ¦ <T1, A, 8, 3>                                         ¦ {"A":8}     ¦ --values new-first
            undo-redo ¦ UPDATE T1 a 1 2 / UPDATE T1 a 3 4                     ¦ {"a":1}     ¦ contradicts itself
            undo-only ¦ A=4 / <T1, A, 5>                                      ¦ {"A":5}     ¦ its initial value is 4
            redo-only ¦ <T1, A, 2,500> / <T1 commit>                          ¦ {"A":2500}  ¦ '2,500' is read as 2500
            redo-only ¦ <T1, A, 2 500> / <T1 commit>                          ¦ {"A":2500}  ¦ is read as 2500
            aries     ¦ <T1, A, 1,000, 2,500>                                 ¦ {"A":1000}  ¦ is read as 1000 and 2500
            undo-redo ¦ <T1, A, 100,200>                                      ¦ {"A":100}   ¦ separate values
            undo-only ¦ <T1, R, B, 7> / <T1, W, A, 5>                         ¦ {"A":5}     ¦ READ is counted
            undo-only ¦ <START DUMP> / <START S> / <S, A, 5> / <END DUMP>     ¦ {"A":5}     ¦ DUMP is counted
            undo-only ¦ <T1, lock, A> / <T1, A, 5>                            ¦ {"A":5,"lock":"A"} ¦ name of an item
            undo-redo ¦ I(T1,O1,A1), D(T1,O2,B2), C(T1)                       ¦ {"O1":"A1","O2":"absent"} ¦ No START
            aries     ¦ A=9 / [#1, T1, PA, A-=2, A+=2, 0] / [#2, T1, commit, #1] ¦ {"PA.A":7} ¦ before the first record
            aries     ¦ Write ahead logging / <T1, A, 1, 2> / Nothing else happens ¦ {"A":1} ¦ Line 3 is left out
            """)
    void whatIsAssumedIsTold(String algorithm, String lines, String items, String note) {
        JsonNode answer = Explain.of(folder, lines.replace(" / ", "\n"), "--algorithm=" + algorithm);

        assertThat(answer.get("notes").toString()).contains(note);
        assertThat(answer.get("items")).hasToString(items);
    }

    @Test
    void aGuessedCodePageIsTold() throws IOException {
        Path log = Files.write(folder.resolve("quiz.log"), "<T1, остаток, 5>".getBytes("windows-1251"));

        assertThat(Cli.run("explain", log, "--algorithm=undo-only").success())
                .contains("UPDATE T1 остаток 5", "is read as windows-1251");
    }

    @Test
    void aLogWithReadsStillCountsInOnes() {
        JsonNode answer = Explain.of(folder, "<T1 start>\n<T1, R, A>\n<T1, W, A, 5>\n", "--algorithm=undo-only");

        assertThat(answer.get("appended").findValuesAsText("lsn")).containsExactly("4");
    }

    @Test
    void theFlagStatesTheOrderOfTwoValues() {
        String fitsBoth = "<T1, A, 8, 3>\n<T1, B, 1 -> 2>\n";

        assertThat(Explain.of(folder, fitsBoth, "--algorithm=undo-redo", "--values=new-first")
                        .get("items"))
                .hasToString("{\"A\":3,\"B\":1}");
        assertThat(Explain.of(folder, fitsBoth + "<T1, A, 9, 8>", "--algorithm=undo-redo", "--values=old-first")
                        .get("items"))
                .hasToString("{\"A\":8,\"B\":1}");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
            aries     ¦ P1 was flushed before the crash / 10 UPDATE T1 P1     ¦ line 1: this line says something of P1
            aries     ¦ LSN,type,txn,page,note / 10,update,T1,P1,P2 at 5 on disk ¦ line 2: the column 'note' says
            aries     ¦ LSN,type,txn,page,pageLSN / 10,update,T1,P1,10        ¦ line 2: the column 'pageLSN' says
            undo-redo ¦ LSN;record;A / 1;<T1, A, 1, 2>;2                      ¦ line 2: the column 'A' says
            undo-redo ¦ <T1, A, 1, 2> / In the end, A holds 7 somewhere       ¦ line 2: this line says something of A
            undo-redo ¦ Newest record first: / <T1, A, 1, 2>                  ¦ line 1: a log is read with its oldest
            undo-redo ¦ <T1, A, 1, 2> / The crash comes after record 1 here.  ¦ line 2: this line puts the crash
            undo-redo ¦ After step 1, the server dies / <T1, A, 1, 2>         ¦ line 1: this line puts the crash
            undo-redo ¦ xx START T1 yy / xx COMMIT T1 yy                      ¦ line 2:
            aries     ¦ 10 UPDATE T1 P1 / 20 flush all the pages now          ¦ line 2:
            aries     ¦ 10 UPDATE T1 P1 / 20 ~~COMMIT T1~~                    ¦ line 2:
            aries     ¦ 10 UPDATE T1 P1 / Dirty page table / P1 10            ¦ belong to no checkpoint
            aries     ¦ 5 checkpoint / 10 UPDATE T1 P1 / DPT after analysis: / Page recLSN / P1 10 ¦ line 5:
            aries     ¦ master 10 / 10 UPDATE T1 P1                           ¦ no complete checkpoint
            """)
    void whatMayCarryMeaningIsNotDropped(String algorithm, String lines, String message) {
        assertThat(Explain.run(folder, lines.replace(" / ", "\n"), "--algorithm=" + algorithm)
                        .refusal())
                .contains(message);
    }

    @Test
    void aRefusalListsEveryLineAsTypedAndItsExampleWorks() {
        String log = "10 **UPDTE**  t1 P1\n20 UPDATE T2 P2\n30 comit T2!\n40 UPDATE T3 P3 a 5\n50 END T3 now\n";

        String refusal = Explain.run(folder, log, "--algorithm=aries").refusal();

        assertThat(refusal.lines().filter(line -> line.startsWith("    ")).map(String::strip))
                .containsExactly(
                        "10 **UPDTE**  t1 P1",
                        "30 comit T2!",
                        "40 UPDATE T3 P3 a 5",
                        "50 END T3 now",
                        "10 UPDATE t1 P1");
        assertThat(Explain.of(folder, refusal.substring(refusal.indexOf("may be:") + 7))
                        .get("undone"))
                .hasToString("[10]");
    }
}
