package crashlab.grading.publish;

import crashlab.grading.grade.Result;
import crashlab.grading.grade.Row;
import crashlab.grading.grade.Visibility;
import java.util.List;
import java.util.Locale;

/** The platforms' forms of a result. */
public enum ResultFormat {
    GRADESCOPE,
    PRAIRIELEARN,
    AUTOLAB;

    /** For the platforms that always show a score. */
    static final String ZERO_IS_NO_GRADE = " The score that is shown is not your grade, even if it is 0.";

    private static final String STOPPED = "Grading was stopped before it finished, so this is not a grade."
            + " Submit again, and tell the staff if it happens twice.";

    /** What stands in the results file until grading ends, in case it is killed. */
    public byte[] unfinished() {
        return noGrade(STOPPED);
    }

    /** A file with no rows, only a message. */
    public byte[] noGrade(String why) {
        return switch (this) {
            case GRADESCOPE -> GradescopeJson.noGrade(why + ZERO_IS_NO_GRADE);
            case PRAIRIELEARN -> PrairieLearnJson.ungradable(List.of(why), "");
            case AUTOLAB -> AutolabText.message(why + ZERO_IS_NO_GRADE + "\n");
        };
    }

    public byte[] of(Result result) {
        return switch (this) {
            case GRADESCOPE -> GradescopeJson.of(result);
            case PRAIRIELEARN -> PrairieLearnJson.of(result);
            case AUTOLAB -> AutolabText.of(result);
        };
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** For a platform that shows students everything at once: hidden tests keep their points, but say nothing. */
    static Result withoutSecrets(Result result) {
        if (result.options().scheme().visibility() == Visibility.VISIBLE) {
            return result;
        }
        List<Row> rows = result.rows().stream()
                .map(row -> row.isVisible() ? row : new Row(row.test(), row.share(), "", false, null))
                .toList();
        return result.withRows(rows);
    }
}
