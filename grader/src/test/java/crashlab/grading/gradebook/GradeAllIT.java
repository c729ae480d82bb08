package crashlab.grading.gradebook;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import crashlab.Cli;
import crashlab.Fixtures;
import crashlab.grading.Submission;
import crashlab.grading.submission.Upload;
import crashlab.replay.assignment.Assignment;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GradeAllIT {
    private static final List<String> NAMES =
            List.of("Zoë Müller", "=HYPERLINK(\"x\")", "<script>alert(1)</script>", "Zoe Muller", "Absent");

    @TempDir
    Path folder;

    @Test
    void aClassIsGradedAndARerunDoesOnlyWhatIsLeft() throws IOException {
        Path export = folder.resolve("export");
        Path out = folder.resolve("graded class");
        Cli.write(
                export.resolve("submission_metadata.yml"),
                IntStream.range(0, NAMES.size())
                        .mapToObj(each -> "submission_" + each + ":\n  :submitters:\n  - :name: '" + NAMES.get(each)
                                + "'\n    :sid: '0" + each + "'\n")
                        .collect(joining()));
        Submission.of("Redo").writeTo(export.resolve("submission_0"));
        Cli.buggyRedo().writeTo(export.resolve("submission_1"));
        Cli.buggyRedo().writeTo(export.resolve("submission_2"));
        Cli.write(export.resolve("submission_3/work.zip"), "not a zip");
        Path course = Cli.write(folder.resolve("course.yml"), Cli.QUICK_COURSE);
        Object[] command = {"grade-all", export, "--out", out, "--course", course, "--column", "Lab 5"};

        Cli first = Cli.run(command);

        assertThat(first.exitCode()).isEqualTo(1);
        assertThat(first.out()).contains("Graded 4 of 5");
        List<CSVRecord> book = csv(out.resolve("gradebook.csv"));
        assertThat(book)
                .map(row -> row.get(0))
                .containsExactly("Name", "Zoë Müller", "'=HYPERLINK(\"x\")", NAMES.get(2), "Zoe Muller", "Absent");
        assertThat(Stream.of(1, 4, 5).map(row -> book.get(row).get(3))).containsExactly("10", "0", "");
        assertThat(out.resolve(book.get(1).get(8)).resolve("report.txt"))
                .content(UTF_8)
                .contains("Zoë Müller", "Score: 10 / 10");
        assertThat(out.resolve(book.get(4).get(8)).resolve("report.txt"))
                .content(UTF_8)
                .contains("not a zip that can be read");
        assertThat(out.resolve(book.get(2).get(8))).isDirectoryContaining("glob:**/trace-*.html");
        assertThat(csv(out.resolve("canvas.csv")).subList(0, 3))
                .map(CSVRecord::toList)
                .containsExactly(
                        List.of("Student", "ID", "SIS User ID", "SIS Login ID", "Section", "Lab 5"),
                        List.of("Points Possible", "", "", "", "", "10"),
                        List.of("Zoë Müller", "", "00", "", "", "10"));
        assertThat(out.resolve("class.html"))
                .content(UTF_8)
                .contains(
                        "&lt;script&gt;",
                        "<code>redo-page-lsn</code></td><td class=\"number\">2 (50%)",
                        "not graded: the export lists submission_4")
                .doesNotContain("<script");

        // As after a kill, one mark is half written; one student has handed in again, and one at last.
        Files.writeString(
                out.resolve(".crashlab/" + Path.of(book.get(3).get(8)).getFileName() + ".json"), "{\"format\":");
        Submission.of("Redo").writeTo(export.resolve("submission_1"));
        Files.createDirectory(export.resolve("submission_4"));
        Cli second = Cli.run(command);

        assertThat(second.exitCode()).isZero();
        assertThat(second.out()).contains("Graded 5 of 5 submissions, 2 of them in an earlier run");
        assertThat(csv(out.resolve("gradebook.csv")))
                .map(row -> row.get(3))
                .containsExactly("Score", "10", "10", book.get(3).get(3), "0", "0");
        assertThat(out.resolve(book.get(2).get(8))).isDirectoryNotContaining("glob:**/trace-*.html");
    }

    @Test
    void aChangedCourseIsANewGrading() {
        Upload upload = Upload.of(Submission.of("Redo").files());
        Assignment aries = Fixtures.ARIES;

        assertThat(new Fingerprint(Fixtures.defaults(aries)).of(upload))
                .isEqualTo(new Fingerprint(Fixtures.defaults(aries)).of(upload))
                .isNotEqualTo(new Fingerprint(Fixtures.defaults(aries).withSeed(2)).of(upload));
    }

    @Test
    void anotherGradebookOrARunUnderWayIsLeftAlone() throws IOException {
        Cli.write(folder.resolve("theirs/gradebook.csv"), "last term");

        assertThatThrownBy(() -> new OutputFolder(folder.resolve("theirs")))
                .hasMessageContaining("grade-all did not write it");
        try (OutputFolder running = new OutputFolder(folder.resolve("busy"))) {
            assertThat(running.mark("nobody")).isEmpty();
            assertThatThrownBy(() -> new OutputFolder(folder.resolve("busy")))
                    .hasMessageContaining("another grade-all");
        }
    }

    private static List<CSVRecord> csv(Path file) throws IOException {
        String text = Files.readString(file);
        assertThat(text).startsWith("\uFEFF");
        return CSVParser.parse(text.substring(1), CSVFormat.RFC4180).getRecords();
    }
}
