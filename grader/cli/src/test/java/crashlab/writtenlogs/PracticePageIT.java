package crashlab.writtenlogs;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import crashlab.Cli;
import crashlab.Fixtures;
import crashlab.replay.method.RecoveryMethod;
import crashlab.writtenlogs.notation.LogReader;
import crashlab.writtenlogs.notation.WrittenLog;
import crashlab.writtenlogs.notation.WrittenRecord;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.Actions;

/** The right answers come from the JSON of {@code explain}, not from the page. */
class PracticePageIT extends InABrowser {
    private static final String TWO_LOSERS = "10 UPDATE T1 P1 a 1 2\n20 UPDATE T2 P2 b 3 4\n30 UPDATE T1 P1 a 2 5\n";
    // Adds the rows that are needed, and sets a table's fields row by row.
    private static final String FILL = """
            const [form, number, rows] = [document.forms[arguments[0]], arguments[1], arguments[2]];
            const table = form.querySelectorAll("tbody")[number];
            rows.forEach((values, i) => {
              if (!table.rows[i]) form.querySelector(".scroll + button").click();
              table.rows[i].querySelectorAll("input, select").forEach((field, j) => (field.value = values[j]));
            });""";

    private static void fill(int stage, int table, List<List<String>> rows) {
        browser.executeScript(FILL, stage, table, rows);
    }

    private static void fill(int stage, String... rows) {
        fill(stage, 0, Stream.of(rows).map(row -> List.of(row.split(" ", -1))).toList());
    }

    /** Fills a table whose rows are given, from each row's first cell. */
    private static void fillPrintedRows(int stage, int table, Function<String, List<String>> answer) {
        List<?> keys = (List<?>) browser.executeScript(
                "return [...document.forms[arguments[0]].querySelectorAll('tbody')[arguments[1]].rows]"
                        + ".map((row) => row.cells[0].textContent)",
                stage,
                table);
        fill(stage, table, keys.stream().map(key -> answer.apply((String) key)).toList());
    }

    private static String check(int stage) {
        return (String) browser.executeScript(
                "const form = document.forms[arguments[0]]; form.requestSubmit(); return"
                        + " form.querySelector('.feedback').innerText",
                stage);
    }

    private static String text(JsonNode value) {
        return value.isNull() || value.isMissingNode() ? "-" : value.asText();
    }

    private void practise(String log, String... flags) throws IOException {
        open(Cli.run(Stream.concat(
                                Stream.of("explain", Files.writeString(folder.resolve("x.log"), log), "--practice"),
                                Stream.of(flags))
                        .toArray())
                .success());
    }

    @Test
    void everyMethodsPageTakesTheRightAnswersAndNoEmptyOnes() throws IOException {
        for (RecoveryMethod method : Fixtures.methods()) {
            Cli.run(
                            "generate",
                            "--seed=4",
                            "--practice",
                            "--require=committed-work,checkpoint,two-losers",
                            "--records=18",
                            "--algorithm",
                            method,
                            "--out",
                            folder.resolve(method.name()))
                    .success();
            Path name = folder.resolve(method.name()).resolve(method + "-4-001");
            JsonNode answer = new ObjectMapper().readTree(new File(name + ".json"));
            browser.get(name.resolveSibling("practice")
                    .resolve(name.getFileName() + ".html")
                    .toUri()
                    .toString());
            int stages = texts("form h2").size();
            assertThat(IntStream.range(0, stages).mapToObj(PracticePageIT::check))
                    .allMatch(said -> said.contains("Rule: ") && said.contains("Hint: "));

            if (!method.keepsTables()) {
                fillClassic(
                        answer, new LogReader(Fixtures.CATALOG).parse(Files.readString(Path.of(name + ".log")), null));
            } else {
                fillAries(answer);
            }

            assertThat(IntStream.range(0, stages).mapToObj(PracticePageIT::check))
                    .as(method.name())
                    .allMatch(said -> said.startsWith("This stage is right."));
            assertThat(texts("#progress")).containsExactly(stages + " of " + stages + " stages right");
            assertThat(browser.executeScript("return performance.getEntriesByType('resource').length"))
                    .isEqualTo(0L);
        }
    }

    private static void fillAries(JsonNode answer) {
        Map<String, String> decisions = new HashMap<>();
        Map<String, String> reasons = Map.of(
                "not-in-table", "page not in the table", "rec-lsn", "recLSN > LSN", "page-lsn", "pageLSN >= LSN");
        answer.get("redone").forEach(lsn -> decisions.put(lsn.asText(), "redone"));
        answer.get("skipped")
                .forEach(it -> decisions.put(
                        it.get("lsn").asText(), reasons.get(it.get("reason").asText())));
        fillPrintedRows(
                0,
                0,
                txn -> List.of(
                        answer.at("/transactions/" + txn + "/status").asText("not in the table"),
                        text(answer.at("/transactions/" + txn + "/lastLsn"))));
        fillPrintedRows(0, 1, page -> List.of(text(answer.get("dirtyPages").path(page))));
        fill(1, text(answer.get("redoStart")));
        fillPrintedRows(1, 1, lsn -> List.of(decisions.getOrDefault(lsn, "before the start")));
        fill(
                2,
                0,
                answer.get("appended")
                        .valueStream()
                        .map(record -> Stream.of("type", "txn", "prev", "undoes", "undoNext")
                                .map(key -> text(record.path(key)))
                                .toList())
                        .toList());
        fillPrintedRows(3, 0, page -> List.of(text(answer.get("pageLsns").get(page))));
        fillPrintedRows(3, 1, item -> List.of(text(answer.get("items").get(item))));
    }

    private static void fillClassic(JsonNode answer, WrittenLog log) {
        Map<String, String> outcomes = Map.of("committed", "committed", "aborted", "rolled back", "running", "loser");
        fillPrintedRows(
                0,
                0,
                txn -> List.of(outcomes.get(
                        answer.at("/transactions/" + txn + "/status").asText())));
        List<List<String>> redos = new ArrayList<>();
        List<List<String>> undos = new ArrayList<>();
        Deque<JsonNode> logical = answer.get("appended")
                .valueStream()
                .filter(record -> record.get("type").asText().equals("UPDATE"))
                .collect(Collectors.toCollection(ArrayDeque::new));
        for (WrittenRecord record : log.records()) {
            String lsn = record.lsn().toString();
            if (Explain.texts(answer.get("redone")).contains(lsn)) {
                redos.add(List.of(lsn, "redo", record.change().after()));
            }
            if (Explain.texts(answer.get("undone")).contains(lsn)) {
                undos.add(0, List.of(lsn, "undo", record.change().before()));
            } else if (Explain.texts(answer.get("undoneLogically")).contains(lsn)) {
                undos.add(
                        0,
                        List.of(
                                lsn,
                                "undo logically",
                                logical.removeLast().get("value").asText()));
            }
        }
        boolean redoesFirst = log.method().policy().repeatsHistory();
        fill(
                1,
                0,
                Stream.concat((redoesFirst ? redos : undos).stream(), (redoesFirst ? undos : redos).stream())
                        .toList());
        fillPrintedRows(2, 0, item -> List.of(text(answer.get("items").get(item))));
        List<List<String>> appended = new ArrayList<>(answer.get("appended")
                .valueStream()
                .map(record -> List.of(
                        text(record.get("type")),
                        text(record.get("txn")),
                        text(record.has("item") ? record.get("item") : record.path("operation")),
                        text(record.path("value"))))
                .toList());
        if (!redoesFirst) {
            Collections.reverse(appended);
        }
        if (!appended.isEmpty()) {
            fill(3, 0, appended);
        }
    }

    @Test
    void anyOrderThatTheRulesAllowIsRightAndNoOther() throws IOException {
        practise(TWO_LOSERS);

        fill(
                2,
                "ABORT T2 20 - -",
                "ABORT T1 30 - -",
                "CLR T1 50 30 10",
                "CLR T2 40 20 -",
                "CLR T1 60 10 -",
                "END T1 80 - -",
                "END T2 70 - -");
        assertThat(check(2)).startsWith("This stage is right.");
        fill(3, "80", "70");
        fill(3, 1, List.of(List.of("1"), List.of("3")));
        assertThat(check(3)).startsWith("This stage is right.");

        fill(2, "ABORT T2 20 - -", "ABORT T1 30 - -", "CLR T1 40 30 10");
        assertThat(check(2)).contains("prevLSN, row 3", "Rule: prevLSN is", "Hint: Find the last record of T1");
        fill(2, "ABORT T2 20 - -", "ABORT T1 30 - -", "CLR T2 40 20 -");
        assertThat(check(2)).contains("Row 3", "too early", "largest LSN");
        fill(2, "ABORT T2 20 - -", "ABORT T1 30 - -", "CLR T1 50 30 10", "END T1 60 - -");
        assertThat(check(2)).contains("Row 4", "too early");
    }

    @Test
    void theKeyboardAloneReachesAHintAndItsWorkedStepOnAPhone() throws IOException {
        asAPhone();
        practise(TWO_LOSERS);

        new Actions(browser)
                .sendKeys(
                        Keys.TAB,
                        Keys.TAB,
                        "run",
                        Keys.TAB,
                        "10",
                        Keys.TAB,
                        "run",
                        Keys.TAB,
                        "20",
                        Keys.TAB,
                        "10",
                        Keys.TAB,
                        "20",
                        Keys.ENTER)
                .perform();
        assertThat(browser.findElements(By.cssSelector("[aria-invalid]")))
                .singleElement()
                .extracting(field -> field.getAttribute("aria-label"))
                .isEqualTo("lastLSN, T1");
        new Actions(browser).sendKeys(Keys.TAB, Keys.TAB, Keys.ENTER).perform();
        browser.manage().timeouts().implicitlyWait(Duration.ofSeconds(20));
        browser.switchTo().frame(browser.findElement(By.tagName("iframe")));
        assertThat(browser.findElement(By.cssSelector("#log .focus")).getText()).contains("30");
        assertThat(texts("#sentence"))
                .singleElement()
                .asString()
                .startsWith("Record 30: T1 is running with lastLSN 30");
        new Actions(browser).sendKeys(Keys.ESCAPE).perform();
        browser.switchTo().defaultContent();

        assertThat(browser.findElement(By.cssSelector("dialog:not([open])")).isDisplayed())
                .isFalse();
        assertThat(pageWidth()).isLessThanOrEqualTo(360L);
        browser.manage().timeouts().implicitlyWait(Duration.ZERO);
    }

    @Test
    void namesStayText() throws IOException {
        practise(ExplainTest.HOSTILE);

        assertThat(String.join(" ", texts("#given td"))).contains("</script><b>T", "<img src=x>");
        assertThat(texts("img, #given b")).isEmpty();
    }
}
