package crashlab.writtenlogs;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import crashlab.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Works each sheet by nothing but the rules that it states, as a student would, and compares with its key. */
class SheetRulesTest {
    private static final int LOGS = 25;

    @TempDir
    Path folder;

    private record Sheet(String text, List<Map<String, String>> log, String key) {
        void states(String... rules) {
            assertThat(text).contains(rules);
        }

        /** The rows of a question's table in the key, each with its cells joined by spaces. */
        List<String> answer(String topic, String firstColumns) {
            String part = key.substring(key.indexOf(". " + topic + " ("));
            return table(part.split("\n###", 2)[0], firstColumns).stream()
                    .map(row -> String.join(" ", row.values()))
                    .toList();
        }
    }

    private List<Sheet> sheets(String options) throws IOException {
        Cli.run((Object[]) ("generate --seed 15 --count " + LOGS + " --out " + folder + " " + options).split(" ", -1))
                .success();
        List<Sheet> sheets = new ArrayList<>();
        try (Stream<Path> files = Files.list(folder.resolve("questions"))) {
            for (Path file :
                    files.filter(each -> each.toString().endsWith(".md")).toList()) {
                String text = Files.readString(file);
                List<Map<String, String>> log = table(text, "LSN | Type").stream()
                        .filter(row -> !row.get("LSN").isEmpty())
                        .toList();
                sheets.add(new Sheet(
                        text, log, Files.readString(folder.resolve("keys").resolve(file.getFileName()))));
            }
        }
        assertThat(sheets).hasSize(LOGS);
        return sheets;
    }

    private static List<Map<String, String>> table(String markdown, String firstColumns) {
        List<List<String>> lines = markdown.lines()
                .dropWhile(line -> !line.startsWith("| " + firstColumns))
                .takeWhile(line -> line.startsWith("|"))
                .map(line -> Stream.of(line.substring(1).split("\\|"))
                        .map(cell -> cell.replace("&nbsp;", "").strip())
                        .toList())
                .toList();
        return lines.stream()
                .skip(2)
                .map(cells -> {
                    Map<String, String> row = new LinkedHashMap<>();
                    IntStream.range(0, cells.size())
                            .forEach(column -> row.put(lines.get(0).get(column), cells.get(column)));
                    return row;
                })
                .toList();
    }

    @ParameterizedTest
    @CsvSource({"yes, before-redo", "no, after-redo", "yes, after-redo", "no, never"})
    void theAriesRulesGiveTheKeysRecords(String loserAbort, String winnerEnd) throws IOException {
        int lateEnds = 0;
        for (Sheet sheet :
                sheets("--require clr,two-losers --loser-abort " + loserAbort + " --winner-end " + winnerEnd)) {
            sheet.states(
                    "in the order of their numbers",
                    "at first each loser's lastLSN",
                    "takes out the largest",
                    "nothing to add to the set, the loser gets its END: at that step");
            List<String> appended = appendedByAries(sheet);

            assertThat(sheet.answer("Undo", "LSN | Type")).as(sheet.text()).isEqualTo(appended);
            lateEnds += String.join(",", appended).matches(".*CLR (T\\d)[^,]*,(\\d+ END \\1[^,]*,)?\\d+ END (?!\\1).*")
                    ? 1
                    : 0;
        }
        assertThat(lateEnds)
                .as("keys with an END that follows another loser's CLR")
                .isPositive();
    }

    private static List<String> appendedByAries(Sheet sheet) {
        Map<Long, Map<String, String>> log = new TreeMap<>();
        SortedMap<String, Long> last = new TreeMap<>();
        sheet.log().forEach(record -> log.put(Long.valueOf(record.get("LSN")), record));
        log.forEach((lsn, record) -> last.put(record.get("Txn"), lsn));
        last.keySet().removeIf(txn -> txn.isEmpty() || has(sheet, txn, "END"));
        List<String> appended = new ArrayList<>();
        BiConsumer<String, String> append = (txn, fields) -> {
            long lsn = Collections.max(log.keySet()) + 10;
            String[] parts = fields.split(" ", 2);
            appended.add(lsn + " " + parts[0] + " " + txn + " " + last.get(txn) + " " + parts[1]);
            log.put(
                    lsn,
                    Map.of(
                            "Type",
                            parts[0],
                            "Txn",
                            txn,
                            "prevLSN",
                            last.put(txn, lsn).toString()));
        };
        List<String> winners =
                last.keySet().stream().filter(txn -> has(sheet, txn, "COMMIT")).toList();
        for (String txn : List.copyOf(last.keySet())) {
            if (winners.contains(txn) && sheet.text().contains("END gets one at the end of analysis")) {
                append.accept(txn, "END - -");
            } else if (!winners.contains(txn)
                    && !has(sheet, txn, "ABORT")
                    && sheet.text().contains("gets an ABORT at the end of analysis")) {
                append.accept(txn, "ABORT - -");
            }
        }
        winners.stream()
                .filter(txn -> sheet.text().contains("at the end of redo"))
                .forEach(txn -> append.accept(txn, "END - -"));
        winners.forEach(last::remove);
        for (TreeSet<Long> set = new TreeSet<>(last.values()); !set.isEmpty(); ) {
            long lsn = set.pollLast();
            Map<String, String> record = log.get(lsn);
            String next = record.get(record.get("Type").equals("CLR") ? "undoNext" : "prevLSN");
            if (record.get("Type").equals("UPDATE")) {
                append.accept(record.get("Txn"), "CLR " + lsn + " " + next);
            }
            if (next.equals("-")) {
                append.accept(record.get("Txn"), "END - -");
            } else {
                set.add(Long.valueOf(next));
            }
        }
        return appended;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            undo-only      | only undoes the losers, newest update first, and then appends an ABORT for each
            redo-only      | only redoes those who committed after the last complete checkpoint, oldest update first
            undo-redo      | undoes the losers, newest update first, then redoes the winners from the last complete
            fast-rollback  | first undoes the losers, newest update first, and only then redoes the winners
            repeat-history | redoes every UPDATE and CLR from the last complete checkpoint on. Then it undoes
            logical        | A finished operation is undone by running its undo
            """)
    void theClassicRulesGiveTheKeysSteps(String method, String rule) throws IOException {
        for (Sheet sheet : sheets("--require checkpoint --records 18 --algorithm " + method)) {
            sheet.states(rule);
            int checkpoint = lastCompleteCheckpoint(sheet.log());
            List<String> losers = sheet.log().subList(checkpoint, sheet.log().size()).stream()
                    .flatMap(record -> Stream.of(record.get("Txn").split(", ")))
                    .filter(txn -> !txn.isEmpty() && !has(sheet, txn, "COMMIT") && !has(sheet, txn, "ABORT"))
                    .distinct()
                    .sorted()
                    .toList();
            List<String> closed = new ArrayList<>();
            List<String> undos = method.equals("redo-only") ? List.of() : undos(sheet, losers, closed);
            List<String> redos = method.equals("undo-only") ? List.of() : redos(sheet, method, checkpoint);
            boolean redoesFirst = sheet.text().contains("redoes every UPDATE and CLR");

            assertThat(sheet.answer("The restart", "LSN"))
                    .as(sheet.text())
                    .map(row -> row.replaceFirst(" \\S+$", ""))
                    .isEqualTo(Stream.concat(
                                    (redoesFirst ? redos : undos).stream(), (redoesFirst ? undos : redos).stream())
                            .toList());
            assertThat(sheet.answer("Transactions", "Transaction").stream().filter(row -> row.endsWith("loser")))
                    .containsExactlyInAnyOrderElementsOf(
                            losers.stream().map(txn -> txn + " loser").toList());
            if (!method.equals("fast-rollback")) {
                sheet.states(
                        redoesFirst
                                ? "gets its ABORT when its START is reached"
                                : "in the order of the losers' numbers");
                assertThat(sheet.answer("New records", "LSN").stream()
                                .map(row -> row.split(" ", -1))
                                .filter(row -> row[1].equals("ABORT"))
                                .map(row -> row[2])
                                .toList())
                        .isEqualTo(redoesFirst ? closed : losers);
            }
        }
    }

    private static int lastCompleteCheckpoint(List<Map<String, String>> log) {
        List<String> types = log.stream().map(record -> record.get("Type")).toList();
        return Math.max(
                types.lastIndexOf("CHECKPOINT"),
                types.subList(0, types.lastIndexOf("END_CKPT") + 1).lastIndexOf("START_CKPT"));
    }

    private static List<String> redos(Sheet sheet, String method, int checkpoint) {
        List<Map<String, String>> after =
                sheet.log().subList(checkpoint, sheet.log().size());
        return (method.equals("redo-only") ? sheet.log() : after)
                .stream()
                        .filter(record -> record.get("Type").matches("UPDATE|CLR"))
                        .filter(record -> sheet.text().contains("redoes every UPDATE and CLR")
                                || after.stream()
                                        .anyMatch(other -> other.get("Type").equals("COMMIT")
                                                && other.get("Txn").equals(record.get("Txn"))))
                        .map(record -> record.get("LSN") + " redo")
                        .toList();
    }

    private static List<String> undos(Sheet sheet, List<String> losers, List<String> closed) {
        List<String> undos = new ArrayList<>();
        Map<String, String> skipping = new HashMap<>();
        Map<String, Integer> clrs = new HashMap<>();
        for (int index = sheet.log().size() - 1; index >= 0; index--) {
            Map<String, String> record = sheet.log().get(index);
            String txn = record.get("Txn");
            String type = losers.contains(txn) ? record.get("Type") : "";
            String operation = record.getOrDefault("Details", "").split(" ", 2)[0];
            if (skipping.containsKey(txn)) {
                skipping.remove(txn, type + operation);
            } else if (type.equals("OPEND") || type.equals("OPABORT")) {
                undos.addAll(type.equals("OPEND") ? List.of(record.get("LSN") + " undo logically") : List.of());
                skipping.put(txn, "OPBEGIN" + operation);
            } else if (type.equals("CLR") && sheet.text().contains("that has no CLR yet")) {
                clrs.merge(txn, 1, Integer::sum);
            } else if (type.equals("UPDATE") && clrs.getOrDefault(txn, 0) > 0) {
                clrs.merge(txn, -1, Integer::sum);
            } else if (type.equals("UPDATE")) {
                undos.add(record.get("LSN") + " undo");
            } else if (type.equals("START")) {
                closed.add(txn);
            }
        }
        return undos;
    }

    private static boolean has(Sheet sheet, String txn, String type) {
        return sheet.log().stream()
                .anyMatch(record ->
                        record.get("Type").equals(type) && record.get("Txn").equals(txn));
    }

    @Test
    void aSheetAndItsKeyHaveTheSameNumbersAndPoints() throws IOException {
        Sheet sheet = sheets("--points 1,2,3,4").get(0);
        List<String> headings = List.of(
                "### 1. Analysis (1 point)",
                "### 2. Redo (2 points)",
                "### 3. Undo (3 points)",
                "### 4. Pages (4 points)");

        assertThat(sheet.text()).containsSubsequence(headings).contains("Name: ", "(10 points)");
        assertThat(sheet.key()).containsSubsequence(headings);
        assertThat(Cli.run("generate", "--seed=1", "--points=1,2", "--out", folder.resolve("no"))
                        .refusal())
                .contains("needs 4 numbers", "Analysis, Redo");
    }

    @Test
    void committedWorkCanBeRequiredAndItsLackIsTold() throws IOException {
        String said = Cli.run("generate", "--seed=15", "--count=" + LOGS, "--out", folder.resolve("any"))
                .success();
        for (int number = 1; number <= LOGS; number++) {
            String name = String.format(Locale.ROOT, "aries-15-%03d", number);
            JsonNode items = new ObjectMapper()
                    .readTree(folder.resolve("any/" + name + ".json").toFile())
                    .get("items");

            assertThat(said.substring(said.indexOf("No update is committed")).contains(name))
                    .as(name)
                    .isEqualTo(items.valueStream().allMatch(value -> value.asInt() == 0));
        }
        assertThat(sheets("--require committed-work"))
                .allSatisfy(sheet -> assertThat(sheet.answer("Pages", "Item")).anyMatch(row -> !row.endsWith(" 0")));
    }
}
