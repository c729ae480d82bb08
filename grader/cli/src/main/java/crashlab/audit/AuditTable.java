package crashlab.audit;

import crashlab.gradebook.Points;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** An audit as a table of solution against section, with a summary. */
public final class AuditTable {
    private static final int NAME_WIDTH = 36;

    private AuditTable() {}

    public static String of(Audit audit) {
        Set<String> sections = new LinkedHashSet<>();
        audit.verdicts().forEach(verdict -> sections.addAll(verdict.lost().keySet()));
        StringBuilder text = new StringBuilder(pad(audit.assignment().name() + ": points lost", NAME_WIDTH));
        sections.forEach(section -> text.append(section).append("  "));
        text.append("records  rule\n");
        for (Verdict verdict : audit.verdicts()) {
            KnownSolution solution = verdict.solution();
            text.append(pad(solution.name(), NAME_WIDTH));
            sections.forEach(section -> text.append(pad(cell(verdict.lost().get(section)), section.length() + 2)));
            text.append(pad(solution.isCorrect() ? "" : Integer.toString(verdict.logRecords()), "records  ".length()));
            text.append(solution.isCorrect() ? "(correct)" : solution.rule())
                    .append(verdict.complaints().isEmpty() ? "" : "  <- WRONG")
                    .append('\n');
        }
        audit.complaints()
                .forEach(complaint -> text.append('\n').append(complaint).append('\n'));
        return text + summary(audit);
    }

    /** A section that was off for this solution is blank. */
    private static String cell(@Nullable Double lost) {
        if (lost == null) {
            return "";
        }
        return lost == 0 ? "." : Points.text(lost);
    }

    private static String summary(Audit audit) {
        List<Verdict> bugs = audit.bugs();
        List<Verdict> correct = audit.verdicts().stream()
                .filter(verdict -> verdict.solution().isCorrect())
                .toList();
        int longest = bugs.stream()
                .filter(bug -> !bug.solution().needsSize())
                .mapToInt(Verdict::logRecords)
                .max()
                .orElse(0);
        String text = "\nUnder " + audit.seeds().size() + " seed(s): " + sound(bugs) + " of " + bugs.size()
                + " bugs graded rightly, " + sound(correct) + " of " + correct.size()
                + " correct solutions with full marks.\n";
        if (!bugs.isEmpty()) {
            text += "Log records in a bug's first report: median " + audit.medianLogRecords() + ", at most " + longest
                    + " unless the bug needs size.\n";
            text += "Bugs that fail a public test of their own section: "
                    + bugs.stream().filter(Verdict::failsPublicTest).count() + " of " + bugs.size() + ".\n";
        }
        if (!correct.isEmpty()) {
            long fewest =
                    correct.stream().mapToLong(Verdict::fewestCrashPoints).min().orElseThrow();
            text += String.format(
                    Locale.ROOT, "Crash-and-recover runs for a correct solution: at least %,d.\n", fewest);
        }
        return text;
    }

    private static long sound(List<Verdict> verdicts) {
        return verdicts.stream()
                .filter(verdict -> verdict.complaints().isEmpty())
                .count();
    }

    private static String pad(String text, int width) {
        return text + " ".repeat(Math.max(1, width - text.length()));
    }
}
