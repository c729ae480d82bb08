package crashlab.grading.publish;

import crashlab.gradebook.Points;
import crashlab.grading.grade.Result;
import crashlab.grading.grade.Row;
import java.util.Locale;

/** A result for whoever ran the command: every row, hidden or not, each cause once, and the score last. */
public final class TerminalReport {
    private static final int MAX_REMARK = 70;

    private TerminalReport() {}

    public static String of(Result result) {
        StringBuilder text = new StringBuilder();
        result.sections().forEach((section, rows) -> {
            text.append(section + ": " + outOf(Row.earned(rows), Row.possible(rows)) + "\n");
            rows.forEach(row -> text.append(line(row)).append('\n'));
        });
        for (Row row : result.rows()) {
            if (!row.passed() && !row.repeat() && row.feedback().contains("\n") && !row.hitsAStub()) {
                text.append("\n===== " + row.test().title() + " =====\n" + row.feedback() + "\n");
            }
        }

        text.append('\n');
        result.notes().forEach(note -> text.append(note).append('\n'));
        String score = outOf(result.score(), result.maxScore());
        return text
                + String.format(
                        Locale.ROOT, "Score: %s, after %,d crash-and-recover runs\n", score, result.crashPoints());
    }

    /** The message for a result that is no grade. */
    public static String fault(Result result) {
        return "The grader failed, and this is not the submission's fault: " + result.graderFault()
                + "\nThis is not a grade. Hand it in again, and tell the course staff if it happens twice.";
    }

    private static String line(Row row) {
        String verdict = row.passed() ? "pass" : row.share() > 0 ? "part" : "FAIL";
        String points = Points.text(row.score()) + "/" + Points.text(row.test().maxScore());
        String title = row.test().title() + (row.isVisible() ? "" : " (hidden)");
        return String.format(Locale.ROOT, "  %s %5s  %s", verdict, points, title) + remark(row);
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
