package crashlab.grading.grade;

import static java.util.stream.Collectors.joining;

import crashlab.replay.judge.Failure;
import crashlab.replay.judge.Finding;
import crashlab.replay.junit.PartUnavailable;
import crashlab.replay.junit.RuleBroken;
import crashlab.replay.report.FailureText;
import crashlab.replay.scenario.Setup;
import crashlab.replay.text.Excerpt;
import crashlab.replay.trace.Fault;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Words each row for the student: a cause is explained once, and a hidden test tells only what staff allow. */
final class Feedback {
    // At three bytes a character this keeps a results file well under 1 MB.
    private static final int MAX_TOTAL_CHARACTERS = 200_000;
    private static final int CHARACTERS_ALWAYS_ALLOWED = 600;

    private final Reveal reveal;
    private final List<Row> rows = new ArrayList<>();
    private int charactersLeft = MAX_TOTAL_CHARACTERS;

    private Feedback(Reveal reveal) {
        this.reveal = reveal;
    }

    static List<Row> rows(List<Outcome> outcomes, Reveal reveal) {
        Feedback feedback = new Feedback(reveal);
        outcomes.forEach(feedback::add);
        return List.copyOf(feedback.rows);
    }

    /** The notes have the whole problem. */
    static String notRun(String problem) {
        return "Not run: " + inALine(problem);
    }

    /** A problem's summary, and its first cause. */
    static String inALine(String problem) {
        return problem.lines().limit(2).map(String::strip).collect(joining(" "));
    }

    private void add(Outcome outcome) {
        TestInfo test = outcome.test();
        Throwable thrown = outcome.thrown();
        if (thrown == null) {
            rows.add(new Row(test, 1, outcome.remark()));
        } else if (thrown instanceof PartUnavailable) {

            fail(test, notRun(String.valueOf(thrown.getMessage())), true, null);
        } else if (thrown instanceof RuleBroken broken) {
            fail(test, describe(test, broken), broken.isRepeat(), broken.failure());
        } else if (revealed(test) == Reveal.SCENARIO) {
            fail(test, Objects.requireNonNullElse(thrown.getMessage(), thrown.toString()), false, null);
        } else {
            fail(test, "This hidden test failed.", false, null);
        }
    }

    private String describe(TestInfo test, RuleBroken broken) {
        Failure failure = broken.failure();
        if (revealed(test) == Reveal.NOTHING) {
            return "This hidden test failed.";
        }
        if (!broken.isRepeat()) {
            return revealed(test) == Reveal.RULE ? FailureText.ruleOnly(failure) : FailureText.full(failure);
        }
        if (failure.finding().is(Fault.Kind.NOT_IMPLEMENTED) && revealed(test) == Reveal.SCENARIO) {
            return FailureText.inALine(failure);
        }
        List<Row> explained = rows.stream()
                .filter(row -> row.failure() != null && !row.repeat() && (row.isVisible() || !test.isVisible()))
                .toList();
        String rule = "Rule broken: " + failure.finding().rule().name() + ".";
        return explained.stream()
                .filter(row -> findingOf(row).cause().equals(failure.finding().cause())
                        && (row.section().equals(test.section()) || isOfWholeEngine(failure)))
                .findFirst()
                .map(row -> rule + " See test " + row.test().number() + ".")
                .or(() -> explained.stream()
                        .filter(row -> !findingOf(row).rule().isConvention())
                        .findFirst()
                        .map(row -> rule + " This test needs every part; fix test "
                                + row.test().number() + " first."))
                .orElse(rule);
    }

    private static Finding findingOf(Row explained) {
        return Objects.requireNonNull(explained.failure()).finding();
    }

    private static boolean isOfWholeEngine(Failure failure) {
        return failure.scenario().setup().test().equals(Setup.CRASH_TEST);
    }

    private Reveal revealed(TestInfo test) {
        return test.isVisible() ? Reveal.SCENARIO : reveal;
    }

    private void fail(TestInfo test, String text, boolean repeat, @Nullable Failure failure) {
        int room = Math.min(test.maxOutput(), Math.max(charactersLeft, CHARACTERS_ALWAYS_ALLOWED));
        String shown = room == 0 ? "" : Excerpt.of(text.strip(), room);
        charactersLeft -= shown.length();
        rows.add(new Row(test, 0, shown, repeat, failure));
    }
}
