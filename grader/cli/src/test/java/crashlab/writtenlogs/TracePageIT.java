package crashlab.writtenlogs;

import static org.assertj.core.api.Assertions.assertThat;

import crashlab.Cli;
import crashlab.methods.aries.Aries;
import crashlab.replay.devices.DeviceOp;
import crashlab.replay.explore.Explorer;
import crashlab.replay.explore.Reference;
import crashlab.replay.judge.Failure;
import crashlab.replay.run.Runner;
import crashlab.replay.scenario.Scenario;
import crashlab.replay.trace.Event;
import crashlab.replay.trace.Trace;
import crashlab.replay.tracepage.TracePage;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;

class TracePageIT extends InABrowser {
    private void explain(String log) throws IOException {
        open(Cli.run("explain", Files.writeString(folder.resolve("x.log"), log), "--format=html")
                .success());
    }

    private static void press(CharSequence... keys) {
        browser.findElement(By.tagName("body")).sendKeys(keys);
    }

    private static List<String> rows(int table) {
        return texts("#tables section:nth-child(" + table + ") tr:not(:first-child):not(.removed)");
    }

    /** The reference's failure once the events that match are taken out of each run with a log of this length. */
    private static Failure failure(String scenario, int fromRecords, Predicate<Event> forgotten) {
        Runner forgetful = (runs, sink) -> runs.forEach(run -> Reference.runner(new Aries())
                .run(
                        List.of(run),
                        trace -> sink.accept(
                                run.start().log().size() < fromRecords
                                        ? trace
                                        : new Trace(
                                                trace.events().stream()
                                                        .filter(forgotten.negate())
                                                        .toList(),
                                                null,
                                                ""))));
        return new Explorer(new Aries(), forgetful)
                .explore(List.of(Scenario.parse(scenario)))
                .orElseThrow();
    }

    @Test
    void theKeyboardStepsForwardAndBack() throws IOException {
        explain(ExplainTest.LOG);
        assertThat(texts("#arrows .prev")).hasSize(4);
        assertThat(texts("#arrows .undo-next")).hasSize(1);
        press(Keys.PAGE_DOWN, Keys.PAGE_DOWN);
        assertThat(rows(1)).containsExactly("T1 committing 80", "T2 running 90", "T3 running 70");
        assertThat(rows(2)).containsExactly("P1 10", "P2 40", "P3 70");
        press(Keys.PAGE_DOWN, Keys.ARROW_RIGHT);
        assertThat(texts("#sentence")).containsExactly("Record 10 is redone: P1 has no pageLSN yet.");
        assertThat(rows(3)).containsExactly("P1 10 a=1");
        assertThat(rows(4)).contains("P1 - a=0");
        press(Keys.ARROW_LEFT);
        assertThat(rows(3)).isEmpty();
        press(Keys.END);
        assertThat(rows(1)).isEmpty();
        assertThat(texts("#log li")).endsWith("160 END T2 prev=150");
        press(Keys.HOME);
        assertThat(texts("#log li")).endsWith("crash");
        assertThat(browser.executeScript("return performance.getEntriesByType('resource').length"))
                .isEqualTo(0L);
    }

    @Test
    void namesStayTextAndAPhoneNeedsNoSidewaysScrolling() throws IOException {
        asAPhone();
        explain(ExplainTest.HOSTILE);
        press(Keys.END);
        assertThat(texts("#log li").get(0)).contains("</script><b>T", "<img src=x>");
        assertThat(texts("img, main b")).isEmpty();
        assertThat(pageWidth()).isLessThanOrEqualTo(360L);
    }

    @Test
    void aForwardFailureOpensAtTheWrongStep() throws IOException {
        open(TracePage.of(
                failure("test forward\nT1 write P1 @0 5\nT1 commit\n", 0, Event.LogForced.class::isInstance)));
        assertThat(texts("#phase")).containsExactly("Running, first wrong step");
        assertThat(texts("#verdict dd").get(0)).startsWith("commit-durable");
        assertThat(texts("#log .buffered")).hasSize(2);
        press(Keys.ARROW_LEFT);
        assertThat(browser.findElement(By.id("verdict")).isDisplayed()).isFalse();
    }

    @Test
    void aLogManagerFailureShowsWhatIsDurable() throws IOException {
        open(TracePage.of(failure(
                "test log\nappend COMMIT T1 prev=-\nflush r1\n",
                0,
                event -> event instanceof Event.Device device && device.op() instanceof DeviceOp.LogSync)));
        assertThat(texts("#verdict dd")).hasSize(4);
        assertThat(texts("#log .buffered")).containsExactly("0 COMMIT T1 prev=-");
    }

    @Test
    void eachCrashCutsTheRunWhereItHappened() throws IOException {
        String scenario = "test recovery\nflusher eager\nT1 write P1 @0 5\nT1 write P1 @1"
                + " 6\ncrash anywhere\nrestart\ncrash anywhere\nrestart\n";
        Failure failure = failure(scenario, 3, event -> event instanceof Event.PageLsnSet);
        assertThat(failure.runs()).hasSize(3);
        open(TracePage.of(failure));
        assertThat(texts("#log li"))
                .containsExactly(
                        "0 UPDATE T1 P1 @0 0 5 prev=-",
                        "crash",
                        "10 ABORT T1 prev=0",
                        "20 CLR T1 P1 @0 0 undoes=0 undoNext=- prev=10",
                        "crash");
        press(Keys.HOME, Keys.PAGE_DOWN, Keys.PAGE_DOWN, Keys.PAGE_DOWN, Keys.ARROW_LEFT);
        assertThat(texts("#sentence")).containsExactly("Disk: log forced up to 0.");
    }

    @Test
    void theLsnsStillToUndoFollowEachLosersChain() throws IOException {
        explain("10 UPDATE T1 P1\n20 UPDATE T2 P2\n30 UPDATE T1 P1\n40 ABORT T1\n50 CLR T1 P1\n");
        List<List<String>> sets = new ArrayList<>();
        press(Keys.PAGE_DOWN, Keys.PAGE_DOWN, Keys.PAGE_DOWN, Keys.PAGE_DOWN);
        for (int step = 0; step < 6; step++) {
            sets.add(rows(5));
            press(Keys.ARROW_RIGHT);
        }

        assertThat(sets).hasToString("[[T1 50, T2 60], [T1 50, T2 20], [T1 10, T2 20], [T1 10], [T1 10], []]");
    }

    @Test
    void noTwoArrowsOfFortyRecordsShareAStretchOfALane() throws IOException {
        Cli.run("generate", "--seed=3", "--records=40", "--out", folder).success();
        explain(Files.readString(folder.resolve("aries-3-001.log")));
        press(Keys.END);

        List<?> overlaps = (List<?>) browser.executeScript("""
                const boxes = [...document.querySelectorAll("#arrows path:first-child")].map((path) => path.getBBox());
                return [boxes.length, boxes.filter((a, i) => boxes.slice(0, i).some((b) =>
                  Math.abs(a.x - b.x) < 6 && a.y < b.y + b.height && b.y < a.y + a.height)).length];""");

        assertThat((Long) overlaps.get(0)).isGreaterThan(30);
        assertThat(overlaps.get(1)).isEqualTo(0L);
    }
}
