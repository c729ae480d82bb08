package crashlab.replay.report;

import static java.util.stream.Collectors.joining;

import crashlab.replay.judge.Failure;
import crashlab.replay.judge.Finding;
import crashlab.replay.judge.Rule;
import crashlab.replay.scenario.Scenario;
import crashlab.replay.scenario.Step;
import crashlab.replay.text.Excerpt;
import crashlab.replay.trace.Event;
import crashlab.replay.trace.Fault;
import crashlab.replay.trace.Phase;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** A failure as plain text, in several lengths. All of it is safe to print, whatever the student's code said. */
public final class FailureText {
    private static final int MAX_LINE = 200;
    private static final int MAX_VALUE = 1_200;
    private static final int MAX_EVENTS = 14;
    private static final int FEWEST_LINES_OF_A_BLOCK = 4;
    private static final int MAX_OUTPUT = 1_000;
    private static final int MAX_SCENARIO = 60_000;

    private FailureText() {}

    /** The rule and its hint: nothing about the scenario. */
    public static String ruleOnly(Failure failure) {
        Rule rule = failure.finding().rule();
        return heading(rule) + hints(failure);
    }

    /** Also where it went wrong, and how. */
    public static String brief(Failure failure) {
        Finding finding = failure.finding();
        if (finding.is(Fault.Kind.NOT_IMPLEMENTED)) {
            return "Not implemented yet: " + Excerpt.of(finding.actual(), MAX_VALUE) + "\n";
        }
        return heading(finding.rule())
                + field("Part", part(finding))
                + field("Where", where(failure))
                + field("Expected", finding.expected())
                + field("Actual", finding.actual())
                + hints(failure);
    }

    /** Only the rule and the part. */
    public static String inALine(Failure failure) {
        Finding finding = failure.finding();
        return finding.is(Fault.Kind.NOT_IMPLEMENTED)
                ? brief(failure).lines().findFirst().orElseThrow()
                : "Rule broken: " + finding.rule().name() + ", in " + finding.part() + ".";
    }

    /** Also the log, what the code did, and the scenario to replay. */
    public static String full(Failure failure) {
        if (failure.finding().is(Fault.Kind.NOT_IMPLEMENTED)) {
            return brief(failure);
        }
        Scenario scenario = failure.scenario();
        String name = failure.finding().rule().name() + "-" + scenario.setup().test();
        return story(failure, Integer.MAX_VALUE)
                + "\nTo replay it, save these lines as "
                + scenario.setup().method().name() + "/scenarios/" + name
                + ".scenario\nand debug ReplayTest, or run 'java -jar lab.jar replay " + name + "':\n"
                + Excerpt.of(scenario.toString().indent(2), MAX_SCENARIO);
    }

    /** As much as fits in this many lines. The steps go first, and then the middle of each long block. */
    public static List<String> within(Failure failure, int maxLines) {
        if (failure.finding().is(Fault.Kind.NOT_IMPLEMENTED)) {
            return brief(failure).lines().toList();
        }
        List<String> steps =
                failure.scenario().steps().stream().map(Step::toString).toList();
        String text = story(failure, Integer.MAX_VALUE) + (steps.size() > 1 ? block("The steps", steps) : "");
        for (int each = maxLines; text.lines().count() > maxLines && each >= FEWEST_LINES_OF_A_BLOCK; each--) {
            text = story(failure, each);
        }
        List<String> lines = text.lines().toList();
        return lines.size() <= maxLines ? lines : middleCut(lines, maxLines - 1);
    }

    private static String story(Failure failure, int linesOfABlock) {
        String output = Excerpt.of(failure.lastRun().trace().output(), MAX_OUTPUT);
        return brief(failure)
                + block("The log", LogText.lines(failure, linesOfABlock))
                + block(
                        "What happened in that call" + (isMarked(failure) ? " (> marks where the error shows)" : ""),
                        events(failure, linesOfABlock))
                + block(
                        "What your code printed, up to the end of that run",
                        middleCut(output.lines().toList(), Math.min(MAX_EVENTS, linesOfABlock)));
    }

    /** At most {@code max} of the lines, and one more that counts the others. */
    public static List<String> middleCut(List<String> lines, int max) {
        if (lines.size() <= max) {
            return lines;
        }
        List<String> kept = new ArrayList<>(lines.subList(0, max / 4));
        kept.add("  ... " + (lines.size() - max) + " more ...");
        kept.addAll(lines.subList(lines.size() - (max - max / 4), lines.size()));
        return kept;
    }

    private static boolean isMarked(Failure failure) {
        return failure.finding().event() < failure.lastRun().trace().events().size();
    }

    private static String heading(Rule rule) {
        return "Rule broken: " + rule.name() + "\n  " + rule.statement() + "\n";
    }

    private static String part(Finding finding) {
        return finding.part()
                + (finding.rule().isConvention() ? ". This rule is a convention, so it costs points only there." : "");
    }

    private static String hints(Failure failure) {
        return (failure.sizeHint().isEmpty() ? "" : field("Size", failure.sizeHint()))
                + field("Hint", failure.finding().rule().hint());
    }

    private static String where(Failure failure) {
        Finding finding = failure.finding();
        List<Step> steps = failure.lastRun().run().steps();
        String call = finding.is(Fault.Kind.TIMED_OUT)
                ? "one of the steps below"
                : finding.phase() == Phase.STEP
                        ? "the step '" + Excerpt.of(steps.get(finding.step()).toString(), 80) + "'"
                        : finding.phase().description();
        int crashes = failure.runs().size() - 1;
        return call + (crashes == 0 ? "" : crashes == 1 ? ", after a crash" : ", after " + crashes + " crashes");
    }

    private static List<String> events(Failure failure, int maxLines) {
        List<Event> events = failure.lastRun().trace().events();
        int wrong = failure.finding().event();
        List<String> lines = new ArrayList<>();
        for (int index = 0; index <= wrong && index < events.size(); index++) {
            Event event = events.get(index);
            if (event instanceof Event.Began) {
                lines.clear();
            }
            // Without chains a method scans a lot, and its reads would crowd out its writes.
            if (event instanceof Event.LogRead
                    && index < wrong
                    && !failure.scenario().setup().method().chainsRecords()) {
                continue;
            }
            String mark = index == wrong ? "> " : "  ";
            EventText.of(event)
                    .or(() -> Optional.of("return").filter(unused -> event instanceof Event.Finished))
                    .ifPresent(text -> lines.add(mark + text));
        }
        return middleCut(lines, Math.min(MAX_EVENTS, maxLines));
    }

    private static String field(String name, String value) {
        return String.format(
                Locale.ROOT,
                "%-10s%s\n",
                name + ":",
                Excerpt.of(value, MAX_VALUE).replace("\n", "\n          "));
    }

    private static String block(String title, List<String> lines) {
        return lines.isEmpty()
                ? ""
                : "\n" + title + ":\n"
                        + lines.stream()
                                .map(line -> "  " + Excerpt.of(line, MAX_LINE) + "\n")
                                .collect(joining());
    }
}
