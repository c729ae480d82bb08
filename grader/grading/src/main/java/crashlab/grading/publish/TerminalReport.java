package crashlab.grading.publish;

import crashlab.gradebook.Points;
import crashlab.grading.grade.Result;
import crashlab.grading.grade.Row;
import crashlab.grading.grade.TestInfo;
import java.util.Locale;

/** A result for whoever ran the command: every row, hidden or not, each cause once, and the score last. */
public final class TerminalReport {
    private static final int MAX_REMARK = 70;

    private TerminalReport() {}

    public static String of(Result result) {
        StringBuilder text = new StringBuilder();
        result.sections().forEach((section, rows) -> {
            text.append(section)
                    .append(": ")
                    .append(outOf(Row.earned(rows), Row.possible(rows)))
                    .append('\n');
            rows.forEach(row -> text.append(line(row)).append('\n'));
        });
        for (Row row : result.rows()) {
            if (!row.passed() && !row.repeat() && row.feedback().contains("\n") && !row.hitsAStub()) {
                text.append("\n===== ")
                        .append(row.test().title())
                        .append(" =====\n")
                        .append(row.feedback())
                        .append('\n');
            }
        }

        text.append('\n');
        result.notes().forEach(note -> text.append(note).append('\n'));
        return text
                + String.format(
                        Locale.ROOT,
                        "Score: %s, after %,d crash-and-recover runs\n",
                        outOf(result.score(), result.maxScore()),
                        result.crashPoints());
    }

    /** The message for a result that is no grade. */
    public static String fault(Result result) {
        return "The grader failed, and this is not the submission's fault: " + result.graderFault()
                + "\nThis is not a grade. Hand it in again, and tell the course staff if it happens twice.";
    }

    private static String line(Row row) {
        TestInfo test = row.test();
        return String.format(
                        Locale.ROOT,
                        "  %s %5s  %s%s",
                        row.passed() ? "pass" : row.share() > 0 ? "part" : "FAIL",
                        Points.text(row.score()) + "/" + Points.text(test.maxScore()),
                        test.title(),
                        test.isVisible() ? "" : " (hidden)")
                + remark(row);
    }

    /** The start of a row's feedback, to follow its title. */
    public static String remark(Row row) {
        String remark = row.feedback().lines().findFirst().orElse("");
        return remark.isEmpty()
                ? ""
                : " - " + (remark.length() > MAX_REMARK ? remark.substring(0, MAX_REMARK) + "..." : remark);
    }

    private static String outOf(double earned, double possible) {
        return Points.text(earned) + " / " + Points.text(possible);
    }
}
