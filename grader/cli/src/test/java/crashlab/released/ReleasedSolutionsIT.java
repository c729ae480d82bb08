package crashlab.released;

import static org.assertj.core.api.Assertions.assertThat;

import crashlab.Fixtures;
import crashlab.LongRun;
import crashlab.grading.Graded;
import crashlab.grading.Trusted;
import crashlab.grading.grade.GradeOptions;
import crashlab.grading.grade.Rubric;
import crashlab.grading.submission.Upload;
import crashlab.replay.junit.Thoroughness;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A solution that had full marks in a release has them today. */
class ReleasedSolutionsIT {
    @ParameterizedTest
    @MethodSource(Releases.ALL)
    void eachCompilesAndPassesAFirstLook(Path release) throws IOException {
        Upload solutions = Upload.read(release.resolve("solutions.zip"));
        for (String name : assignmentsOf(release)) {
            GradeOptions options = Fixtures.defaults(Fixtures.CATALOG.named(name));

            assertThat(Trusted.failedRows(solutions, options.withThoroughness(Thoroughness.FIRST_LOOK)))
                    .isEmpty();
        }
    }

    @LongRun
    @ParameterizedTest
    @MethodSource(Releases.ALL)
    void eachKeepsFullMarks(Path release, @TempDir Path folder) throws IOException {
        for (String name : assignmentsOf(release)) {
            String optional = String.join(",", Rubric.optionalSections(Fixtures.CATALOG.named(name)));

            Graded graded =
                    Graded.of(release.resolve("solutions.zip"), folder, "--assignment", name, "--with", optional);

            assertThat(graded.rows())
                    .as(graded.out())
                    .isNotEmpty()
                    .allMatch(row -> row.get("status").asText().equals("passed"));
            assertThat(graded.notes()).doesNotContain("Warning");
        }
    }

    private static List<String> assignmentsOf(Path release) throws IOException {
        return Releases.table(release.resolve("names.txt")).stream()
                .map(row -> row.get(0))
                .distinct()
                .toList();
    }
}
