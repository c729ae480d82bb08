package crashlab.gradebook;

import crashlab.roster.Member;
import crashlab.roster.PlatformGradebook;
import crashlab.roster.PlatformGradebook.Column;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The platform's own gradebook file, with this assignment's column filled in. */
public final class ReturnedFile {
    public static final String PREFIX = "upload-to-";

    private final PlatformGradebook file;
    private final Optional<Column> column;
    private final List<String> doubts = new ArrayList<>();

    /** {@code title} is the assignment's on the platform, if staff have given it. */
    public ReturnedFile(PlatformGradebook file, @Nullable String title, double max) {
        this.file = file;
        column = file.column(title);
        if (column.isEmpty()) {
            doubts.add("the " + file.platform() + " file was not filled in: "
                    + (file.columns().isEmpty()
                            ? "it has no assignment's column; make the assignment, and export it again"
                            : (title == null
                                            ? "name this assignment with --column"
                                            : "no single column is called '" + title + "'")
                                    + "; its columns are " + file.titles()));
        }
        column.flatMap(Column::points)
                .filter(theirs -> !Points.text(theirs).equals(Points.text(max)))
                .ifPresent(theirs -> doubts.add("the maximum in " + file.platform() + " is " + Points.text(theirs)
                        + (theirs < max ? ", below" : ", above") + " the " + Points.text(max)
                        + " here, and scores are not scaled. "
                        + (theirs < max && file.platform().equals("Moodle")
                                ? "Moodle skips a higher grade without a word. "
                                : "")
                        + "Change it there, or change 'points' in the course file"));
    }

    public List<String> doubts() {
        return doubts;
    }

    public String name() {
        boolean tabs = file.roster().sheet().separator() == '\t';
        return PREFIX + file.platform().toLowerCase(Locale.ROOT) + (tabs ? ".xls" : ".csv");
    }

    /** An excuse is never replaced, and a grade never by the 0 of one who has handed in nothing. */
    public Optional<byte[]> filled(List<Entry> entries, Consumer<String> doubt) {
        return column.map(ours -> {
            Map<Member, String> present = new HashMap<>();
            file.roster().byRow().forEach((row, member) -> present.put(member, row.cell(ours.index())));
            Map<Member, String> grades = new HashMap<>();
            for (Entry entry : entries) {
                Member member = entry.person().member().orElse(null);
                if (member == null || entry.score().isEmpty()) {
                    continue;
                }
                String there = present.getOrDefault(member, "");
                String grade = GradebookFiles.points(entry.score());
                boolean byDefault = entry.status().isEmpty() && entry.why().isEmpty();
                if (there.matches("(?i)ex|excused|exempt(ed)?")
                        || (byDefault && there.matches("[\\d.,]*[1-9][\\d.,]*"))) {
                    doubt.accept(member.label() + " keeps '" + there + "' in the " + file.platform()
                            + " file, in place of " + grade);
                } else {
                    grades.put(member, grade);
                }
            }
            long replaced = grades.entrySet().stream()
                    .filter(grade -> differs(present.getOrDefault(grade.getKey(), ""), grade.getValue()))
                    .count();
            if (replaced > 0) {
                doubt.accept("grades that were in the column '" + ours.title() + "' of the " + file.platform()
                        + " file, and are replaced by others: " + replaced);
            }
            return file.filled(ours, grades);
        });
    }

    private static boolean differs(String there, String grade) {
        return there.matches("\\d+([.,]\\d+)?")
                && !Points.text(Double.parseDouble(there.replace(',', '.'))).equals(grade);
    }
}
