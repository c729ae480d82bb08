package crashlab.grading;

import static org.assertj.core.api.Assertions.assertThat;

import crashlab.Fixtures;
import crashlab.audit.BugBank;
import crashlab.grading.grade.GradeOptions;
import crashlab.grading.grade.Grader;
import crashlab.grading.grade.Result;
import crashlab.grading.grade.Row;
import crashlab.grading.grade.Rubric;
import crashlab.grading.submission.Build;
import crashlab.grading.submission.Upload;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/** Grades the staff's own patches in this JVM. */
public final class Trusted {

    private Trusted() {}

    /** The reference with one patch in the bank's format, less its heading and description. */
    public static Upload patched(String assignment, String part, String edits) {
        String text = "import java.util.*; import crashlab.engine.*;\n== patch [" + part + "]\nA patch.\n" + edits;
        return BugBank.patches(Fixtures.CATALOG.named(assignment), "a test", text)
                .get(0)
                .upload();
    }

    public static GradeOptions only(GradeOptions options, String... sections) {
        SortedMap<String, Double> dropped = new TreeMap<>();
        Rubric.sections(options).keySet().forEach(section -> dropped.put(section, 0.0));
        dropped.keySet().removeAll(List.of(sections));
        return options.withScheme(options.scheme().withSections(options.scheme().with(), dropped));
    }

    public static List<Row> failedRows(Upload upload, GradeOptions options) {
        try (Grader grader = new Grader(warning -> {})) {
            Build build = grader.build(upload, options);
            assertThat(build.problems()).isEmpty();
            Result result = Grader.gradeTrusted(build, options);
            assertThat(result.graderFault()).isNull();
            assertThat(result.rows()).isNotEmpty();
            return result.rows().stream().filter(row -> !row.passed()).toList();
        }
    }
}
