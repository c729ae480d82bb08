package crashlab.writtenlogs;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import crashlab.Cli;
import crashlab.Fixtures;
import crashlab.writtenlogs.notation.LogPrinter;
import crashlab.writtenlogs.notation.LogReader;
import crashlab.writtenlogs.notation.WrittenLog;
import crashlab.writtenlogs.notation.WrittenRecord;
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
import org.junit.jupiter.params.provider.CsvSource;

class GenerateTest {
    private static final LogReader READER = new LogReader(Fixtures.CATALOG);

    @TempDir
    Path folder;

    private Cli generate(String options) {
        return Cli.run(
                Stream.concat(Stream.of("generate", "--out", folder.resolve("out")), Stream.of(options.split(" ", -1)))
                        .toArray());
    }

    private String read(String name) throws IOException {
        return Files.readString(folder.resolve("out").resolve(name));
    }

    private List<String> logs() throws IOException {
        try (Stream<Path> files = Files.list(folder.resolve("out"))) {
            List<String> texts = new ArrayList<>();
            for (Path file :
                    files.filter(file -> file.toString().endsWith(".log")).toList()) {
                texts.add(Files.readString(file));
            }
            return texts;
        }
    }

    /** Staff rely on a seed to get an exam back, so this text may never change. */
    @Test
    void aSeedGivesTheSameBytesOnEveryJdk() throws IOException {
        generate("--seed 7 --records 10 --require clr,skip-rec-lsn").success();
        assertThat(read("aries-7-001.log")).isEqualTo("""
                # Made by crashlab generate with seed 7.
                # Features: skip-rec-lsn, skip-page-lsn, clr, savepoint, undo-next, ch\
                eckpoint, undo-past-checkpoint, commit-without-end, stolen-page
                format 1
                algorithm aries
                disk P1 pageLSN=60 a=0 c=14
                disk P2 pageLSN=10 b=0 c=34
                10 UPDATE T1 P2 c 0 34 prev=-
                20 UPDATE T2 P1 c 0 14 prev=-
                30 UPDATE T1 P1 a 0 95 prev=10
                40 BEGIN_CHECKPOINT
                50 END_CHECKPOINT txns={T1:running:30, T2:running:20} dpt={P1:30, P2:10}
                60 CLR T1 P1 a 0 undoes=30 undoNext=10 prev=30
                70 COMMIT T2 prev=20
                80 UPDATE T1 P2 b 0 58 prev=60
                90 UPDATE T1 P2 c 34 87 prev=80
                100 UPDATE T1 P2 b 58 18 prev=90
                """);
    }

    /** Each feature is looked for in the files, not asked of the code that claims it. */
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            skip-not-in-table     ; json ; "reason":"not-in-table"
            skip-rec-lsn          ; json ; "reason":"rec-lsn"
            skip-page-lsn         ; json ; "reason":"page-lsn"
            clr                   ; log  ; \\d CLR T
            savepoint             ; log  ; \\n(\\d+) UPDATE .* CLR [^\\n]* prev=\\1\\n
            undo-next             ; md   ; goes on at its undoNext
            abort                 ; json ; "status":"aborting".*"dirtyPages"
            crash-during-undo     ; log  ; \\nCRASH\\n.* CLR
            checkpoint            ; json ; "checkpoint":\\d
            stale-checkpoint      ; log  ; prev=(\\d+)\\n.*txns=\\{[^}]*:\\1[,}]
            unfinished-checkpoint ; log  ; BEGIN_CHECKPOINT(?!.*END_CHECKPOINT)
            commit-without-end    ; log  ; COMMIT (T\\d) (?!.*END \\1)
            ended-transaction     ; log  ; \\d END T
            unflushed-commit      ; md   ; (\\d+) \\| UPDATE \\| (T\\d) .*COMMIT \\| \\2 .*\\| \\1 \\| redone
            two-losers            ; json ; "CLR","txn":"(T\\d)".*"CLR","txn":"(?!\\1)
            no-checkpoint         ; log  ; \\A(?!.*_CHECKPOINT)
            no-clr                ; log  ; \\A(?!.* CLR )
            """)
    void aRequiredFeatureIsThere(String feature, String extension, String pattern) throws IOException {
        generate("--seed 3 --count 2 --require " + feature).success();
        for (String name : List.of("aries-3-001.", "aries-3-002.")) {
            assertThat(read((extension.equals("md") ? "keys/" : "") + name + extension))
                    .containsPattern(Pattern.compile(pattern, Pattern.DOTALL));
        }
    }

    @Test
    void undoMeetsAStolenPageAndReachesPastTheCheckpoint() throws IOException {
        generate("--seed 3 --require stolen-page,undo-past-checkpoint").success();
        JsonNode answer = new ObjectMapper().readTree(read("aries-3-001.json"));
        WrittenLog log = READER.parse(read("aries-3-001.log"), null);
        List<JsonNode> clrs = answer.get("appended").findParents("undoes");
        assertThat(clrs)
                .anyMatch(clr ->
                        clr.get("undoes").asLong() < answer.get("checkpoint").asLong());
        assertThat(clrs)
                .anyMatch(clr -> log.disk().stream()
                        .anyMatch(line -> line.page().equals(clr.get("page").asText())
                                && line.pageLsn().value() >= clr.get("undoes").asLong()));
    }

    @ParameterizedTest
    @CsvSource({"1,1,1", "10,5,2", "20,2,8", "200,30,12"})
    void theSizeIsExact(int records, int transactions, int pages) throws IOException {
        generate("--seed 1 --records " + records + " --transactions " + transactions + " --pages " + pages)
                .success();
        WrittenLog log = READER.parse(read("aries-1-001.log"), null);
        assertThat(log.records()).hasSize(records);
        assertThat(log.records().stream()
                        .map(WrittenRecord::txn)
                        .filter(txn -> !txn.isEmpty())
                        .distinct())
                .hasSize(transactions);
        assertThat(log.disk()).hasSize(pages);
    }

    @Test
    void anEarlierRestartFollowsTheCourseToo() throws IOException {
        generate("--seed 1 --require crash-during-undo,commit-without-end --loser-abort no --winner-end never")
                .success();
        assertThat(read("aries-1-001.log"))
                .containsPattern("CRASH\n\\d+ (CLR|END)")
                .doesNotContainPattern("(?s)CRASH.*ABORT");
        assertThat(read("questions/aries-1-001.md")).contains("writes no ABORT");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --require no-checkpoint,skip-rec-lsn                      | rules out skip-rec-lsn
            --require crash-during-undo,commit-without-end            | rules out commit-without-end
            --require two-losers,commit-without-end --transactions 2  | needs --transactions 3
            --require skip-not-in-table --pages 1                     | needs --pages 2
            --require savepoint,checkpoint --records 4                | need at least 5 records
            --require skip-rec-lsn --records 4                        | the nearest lacks skip-rec-lsn
            --require magic                                           | choose from: skip-not-in-table
            --records 1 --count 2                                     | only 1 different logs
            --records 1001                                            | from 1 to 1000
            --count 0                                                 | --count must be
            """)
    void anImpossibleRequestNamesTheConflictAndWritesNothing(String options, String message) {
        assertThat(generate("--seed 1 " + options).refusal()).contains(message);
        assertThat(folder.resolve("out")).doesNotExist();
    }

    @Test
    void eachStudentGetsADifferentLogWithTheSameFeatures() throws IOException, InterruptedException {
        Path roster = Files.writeString(
                folder.resolve("class.csv"),
                "Spring term;;\r\nName;SID;Section\r\n\"One;"
                        + " Zoë\";../a;1\r\n;;\r\nTwo & $;B2;1\r\nThree;c3;2\r\n");
        generate("--seed 2 --require clr --roster " + roster).success();
        assertThat(logs()).hasSize(3).doesNotHaveDuplicates();
        assertThat(logs().stream().map(log -> log.lines().toList().get(1)).distinct())
                .singleElement()
                .asString()
                .contains("clr");
        assertThat(read("questions/_._a.md"))
                .startsWith("# Crash recovery: One; Zoë (../a)")
                .doesNotContain("skipped", "Features");
        assertThat(read("keys/b2.md")).contains("## Answers");
        SystemTools.assertCompiles(folder.resolve("out/print/questions.tex"));
        SystemTools.assertCompiles(folder.resolve("out/print/keys.tex"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            id / a / A            | line 3: 'A' would get the same files as the student on line 2
            id,name / ,Someone    | line 2: the student needs an id
            a1 / a2               | no header row
            id                    | there is no student
            """)
    void aBadRosterIsRefused(String lines, String message) throws IOException {
        Path roster = Files.writeString(folder.resolve("class.csv"), lines.replace(" / ", "\n"));
        assertThat(generate("--seed 1 --roster " + roster).refusal()).contains(message);
    }

    @Test
    void aLogOfTwoPagesIsMeasuredBeforeItsHeaderAndReadsBack() throws IOException, InterruptedException {
        generate("--seed 4 --records 40 --require no-checkpoint").success();
        String sheet = read("questions/aries-4-001.tex");
        String table = sheet.substring(sheet.indexOf("\\begin{longtable}"), sheet.indexOf("\\end{longtable}"));

        assertThat(table.substring(0, table.indexOf("\\endhead"))).containsPattern("UPDATE.*\\\\kill");
        assertThat(READER.parse(table, null).records())
                .map(LogPrinter::record)
                .isEqualTo(READER.parse(read("aries-4-001.log"), null).records().stream()
                        .map(LogPrinter::record)
                        .toList());
        SystemTools.assertCompiles(folder.resolve("out/questions/aries-4-001.tex"));
    }

    @Test
    void nothingIsOverwritten() throws IOException {
        generate("--seed 1").success();
        generate("--seed 1").success();
        Files.writeString(folder.resolve("out/keys/aries-1-001.md"), "edited");
        assertThat(generate("--seed 1").refusal()).contains("aries-1-001.md is there already");
        assertThat(read("keys/aries-1-001.md")).isEqualTo("edited");
    }

    @Test
    void theHelpListsTheFeatures() {
        assertThat(Cli.run("generate", "--help").success()).contains("stolen-page", "crash-during-undo");
    }
}
