package crashlab.writtenlogs.notation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import crashlab.Fixtures;
import crashlab.replay.text.InputException;
import crashlab.writtenlogs.Inputs;
import crashlab.writtenlogs.explain.ExplainOptions;
import crashlab.writtenlogs.explain.Explained;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class AriesNotationTest {
    private static final LogReader READER = new LogReader(Fixtures.CATALOG);
    private static final String CANONICAL = """
            algorithm aries
            10 UPDATE T4 P9 prev=-
            20 UPDATE T6 P2 prev=-
            30 UPDATE T4 P2 prev=10
            40 COMMIT T6 prev=20
            50 ABORT T4 prev=30
            55 CLR T4 P2 undoes=30 undoNext=10 prev=50
            60 END T6 prev=40
            """;
    private static final String SLIDES = """
            Exercise 3
            LSN   LOG
            10 update: T4 writes P9
            20 update: T6 writes P2
            30 update: T4 writes P2
            40 commit: T6
            50 T4 abort
            55,60 CLR: Undo T4 LSN 30, T6 end
            ----- CRASH -----
            """;
    private static final String SPREADSHEET = """
            "Midterm, question 2",,,,,
            LSN,Prev LSN,Transaction ID,Type,Page ID,UndoNextLSN
            10,null,T4,update,P9,
            20,0,6,Update,2,-
            ,,,,,
            30,10,T4,U,P2,
            40,20,T6,commit,-,
            50,30,T4,abort,,
            55,50,T4,CLR,P2,10
            60,40,T6,end,,
            CRASH,,,,,
            """;
    private static final String MARKDOWN = """
            # A log
            | **LSN** | Record | prevLSN |
            |--:|:--|---|
            | 10 | `update: T4 writes P9` | ⊥ |
            | 20 | UPDATE T6 P2 | N/A |
            | 30 | UPDATE T4 P2 | 10 |
            | 40 | \\<T6 commit\\> | 20 |
            | 50 | T4 abort | 30 |
            | 55 | CLR: undo LSN 30 | 50 |
            | 60 | T6 end | 40 |
            """;

    static Stream<String> spellings() {
        return Stream.of(
                CANONICAL,
                SLIDES,
                SPREADSHEET,
                MARKDOWN,
                CANONICAL.toLowerCase(Locale.ROOT),
                CANONICAL.toUpperCase(Locale.ROOT),
                CANONICAL.replace(" ", "\u00a0\t").replace("\n", " # why\r\n\r\n"),
                CANONICAL.replace("=-", " = –"),
                CANONICAL.replace("algorithm aries\n", "").replaceAll(" (prev|undoes|undoNext)=\\S+", ""),
                CANONICAL.replaceAll("(?m)^(\\d+) (.*)", "LSN $1: <$2>"),
                CANONICAL.replace("T4", "𝑇₄").replace("prev=10", "prev 10").replace("undoNext=", "undoNextLSN: "),
                SPREADSHEET.replace(',', ';'),
                SPREADSHEET.replace(',', '\t'));
    }

    @ParameterizedTest
    @MethodSource("spellings")
    void everySpellingIsTheSameLog(String text) {
        assertThat(LogPrinter.print(READER.parse(text, null))).isEqualTo(CANONICAL);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "UTF-16BE", "windows-1252"})
    void encodingsMakeNoDifference(String charset, @TempDir Path folder) throws IOException {
        Path file = Files.write(
                folder.resolve("a.log"), "10 UPDATE T1 P1 größe 1 2\r\n".getBytes(Charset.forName(charset)));
        Explained answer = new Inputs(Fixtures.CATALOG, ExplainOptions.DEFAULT, null, null).explain(file, null);
        assertThat(answer.explanation().facts()).containsEntry("items", Map.of("P1.größe", 1L));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            20 UPDATE T1 P1 / 10 COMMIT T1                         | line 2: LSNs are out of order
            10 UPDATE T1 P1 / COMMIT T1                            | line 2: this record has no LSN
            10 UPDATE T1 P1 / 20 UPDATE T2 P1 / 30 END T1 prev=20  | line 3: T1 ends, but it has no COMMIT
            10 UPDATE T1 P1 / 20 UPDATE T2 P1 prev=10              | line 2: the prevLSN chain is broken
            10 UPDATE T1 P1 / 20 COMMIT T1 prev=-                  | line 2: the prevLSN chain is broken
            10 UPDATE T1 P1 / 20 CLR T2 P1                         | line 2: a CLR for no update
            10 UPDATE T1 P1 / 20 CLR T1 P1 / 30 CLR T1 P1          | line 3: a CLR for no update
            10 UPDATE T1 P1 / 20 CLR T1 P1 undoes=15               | line 2: a CLR for no update
            10 UPDATE T1 P1 / 20 UPDATE T1 P2 / 30 CLR T1 undoes=10 | line 3: the CLR undoes 10 out of turn
            10 UPDATE T1 P1 / 20 CLR T1 P2                         | line 2: the CLR is on P2
            10 UPDATE T1 P1 / 20 CLR T1 P1 undoNext=10             | line 2: undoNext=10
            10 UPDATE T1 P1 a 1 2 / 20 CLR T1 P1 a 2               | line 2: the CLR sets P1.a to 2
            10 UPDATE T1 P1 a 1 2 / 20 UPDATE T1 P1 a 3 4          | line 2: the old value of P1.a
            10 UPDATE T1 P1 / 20 COMMIT T1 / 30 ABORT T1           | line 3: T1 committed at LSN 20
            10 UPDATE T1 P1 / CRASH / 20 COMMIT T1                 | line 3: T1 was running at the crash
            10 UPDATE T1 P1 / 20 END_CHECKPOINT txns={} dpt={}     | line 2: the checkpoint leaves out T1
            10 UPDATE T1 P1 / 20 END_CHECKPOINT txns={T1:c:10}     | line 2: the checkpoint lists T1 as committing
            10 UPDATE T1 P1 / 20 END_CHECKPOINT txns={T1:r:15}     | line 2: the checkpoint lists T1 with lastLSN 15
            10 UPDATE T1 P1 / 20 END_CHECKPOINT dpt={P2:10}        | line 2: the checkpoint lists P2 with recLSN 10
            disk P1 pageLSN=20 / 10 UPDATE T1 P1                   | line 1: pageLSN=20 lies past the end
            disk P1 pageLSN=10 a=1 / 10 UPDATE T1 P1 a 1 2         | line 1: the disk has P1.a = 1
            disk P1 pageLSN=- / 10 UPDATE T1 P1 / 20 END_CHECKPOINT dpt={} | line 1: pageLSN=-, but a checkpoint
            10 UPDATE T1 P1 prev=5 / 20 UPDATE T2 P1 prev=5        | line 2: LSN 5 cannot be a record of both
            LSN,type,txn,page / #REF!,update,T1,P1 / 20,commit,T1, | line 2: expected an LSN
            10 UPDATE T1 P1 a 5                                    | line 1: 'a' has only one value
            10 UPDTE T1 P1 / 20 COMMIT T1                          | line 1: 'UPDTE T1 P1' is no record
            10 UPDATE T1 P1 perv=-                                 | line 1: 'perv=' is not known
            format 2 / 10 UPDATE T1 P1                             | line 1: format '2' is not known
            Just some words                                        | there is no log record
            """)
    void impossibleLogsGetTheirLineAndCause(String lines, String message) {
        assertThatThrownBy(() -> READER.parse(lines.replace(" / ", "\n"), null))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith(message);
    }

    @Test
    void aCheckpointWithoutTablesGetsThemFromTheLog() {
        WrittenLog log = READER.parse("10 UPDATE T1 P1\n20 begin checkpoint\n30 end checkpoint\n", null);
        assertThat(LogPrinter.record(log.records().get(2)))
                .isEqualTo("END_CHECKPOINT txns={T1:running:10} dpt={P1:10}");
        assertThat(log.notes()).singleElement().asString().contains("leaves out a table");
    }

    @Test
    void valuesWithoutAnItemAreThoseOfThePage() {
        String text = "10 update: T1 writes P1 (OLD: YY, NEW: ZZ)\n20 <T1, P1, ZZ, 8>\n30 <T1, P1, ZZ>\n";
        assertThat(READER.parse(text, null).records())
                .map(LogPrinter::record)
                .containsExactly(
                        "UPDATE T1 P1 - YY ZZ prev=-",
                        "UPDATE T1 P1 - ZZ 8 prev=10",
                        "CLR T1 P1 - ZZ undoes=20 undoNext=10 prev=20");
    }
}
