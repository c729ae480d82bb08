package crashlab.replay.report;

import crashlab.engine.log.LogCodec;
import crashlab.engine.log.LogEntry;
import crashlab.replay.judge.Failure;
import crashlab.replay.scenario.InitialState;
import crashlab.replay.scenario.Scenario;
import crashlab.replay.scenario.ScenarioPrinter;
import crashlab.replay.scenario.Step;
import crashlab.replay.text.Excerpt;
import crashlab.replay.trace.Event;
import crashlab.replay.trace.RecordedRun;
import crashlab.replay.trace.Run;
import crashlab.replay.trace.Stable;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** The log of a failure, with its crashes marked and the state that the last restart began from. */
final class LogText {
    private static final int MAX_LINES = 36;

    private LogText() {}

    static List<String> lines(Failure failure, int maxLines) {
        List<LogEntry> log = failure.log();
        List<String> lines = new ArrayList<>();
        int shown = 0;
        List<RecordedRun> runs = failure.runs();
        for (int index = 0; index < runs.size(); index++) {
            Run run = runs.get(index).run();
            if (index == 0 && failure.scenario().initial().equals(InitialState.NOTHING)) {
                continue;
            }
            for (; shown < run.start().log().size(); shown++) {
                lines.add(line(log.get(shown)));
            }
            lines.add("----- crash"
                    + (index == 0 ? "" : ": " + crashPoint(failure.scenario(), index, runs.get(index - 1))) + " -----");
            if (index == runs.size() - 1) {
                startingState(run).forEach(fact -> lines.add("      (" + fact + ")"));
            }
        }
        log.subList(shown, log.size()).forEach(entry -> lines.add(line(entry)));
        return lines.isEmpty() ? List.of("(empty)") : FailureText.middleCut(lines, Math.min(MAX_LINES, maxLines));
    }

    private static List<String> startingState(Run run) {
        Stable start = run.start();
        List<String> facts = new ArrayList<>(ScenarioPrinter.initialState(
                new InitialState(List.of(), start.master(), start.disk().pages(), run.tables())));
        long wholeBytes = start.log().stream()
                .mapToLong(entry -> LogCodec.encode(entry.record()).length)
                .sum();
        int deviceBytes = start.disk().log().length();
        if (deviceBytes > wholeBytes) {
            facts.add(0, "a torn record starts at offset " + wholeBytes + "; the device's size is " + deviceBytes);
        }
        return facts;
    }

    private static String crashPoint(Scenario scenario, int run, RecordedRun before) {
        List<Step> steps = scenario.steps();
        int at = IntStream.range(0, steps.size())
                .filter(index -> steps.get(index) instanceof Step.Crash)
                .skip(run - 1L)
                .findFirst()
                .orElseThrow();
        int after = ((Step.Crash) steps.get(at)).after();
        if (at == 0) {
            return "at the start";
        }
        String step = "'" + Excerpt.of(steps.get(at - 1).toString(), 50) + "'";
        long done = before.run().crashAfter() == after && lastEventChangesDisk(before) ? after : 0;
        return done == 0 ? "after " + step : "in " + step + ", after its disk operation " + done;
    }

    private static boolean lastEventChangesDisk(RecordedRun recorded) {
        List<Event> events = recorded.trace().events();
        return !events.isEmpty() && events.get(events.size() - 1).changesDisk();
    }

    private static String line(LogEntry entry) {
        return String.format(Locale.ROOT, "%5s %s", entry.lsn(), entry.record());
    }
}
