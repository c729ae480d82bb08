package crashlab.grading.wholeclass;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import crashlab.Cli;
import crashlab.Fixtures;
import crashlab.grading.Submission;
import crashlab.grading.bundled.BundledFiles;
import crashlab.grading.submission.Upload;
import crashlab.replay.assignment.Assignment;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.apache.commons.io.file.PathUtils;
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
    void aClassGoesFromItsDownloadToThePlatformsGradebookAndThroughARegrade() throws IOException {
        Path download = folder.resolve("download");
        Path out = folder.resolve("graded");
        Cli.write(
                download.resolve("Lab 5_ann_attempt_2026-10-02-20-00-00_AriesRedo.java"),
                Submission.of("Redo").text("Redo"));
        Cli.write(
                download.resolve("Lab 5_ann_attempt_2026-10-09-20-00-00_AriesRedo.java"),
                BundledFiles.text("skeleton/" + Submission.FOLDER + "AriesRedo.java"));
        Cli.write(download.resolve("Lab 5_ann_attempt_2026-10-09-20-00-00_my.scenario"), "T1 commit");
        Path bobs = Cli.write(
                download.resolve("Lab 5_bob_attempt_2026-10-03-20-00-00_AriesRedo.java"),
                Submission.of("Redo").text("Redo") + "}");
        Path dees = Cli.write(download.resolve("Lab 5_dee_attempt_2026-10-01-20-00-00_notes.txt"), "");
        String export =
                "Last Name,First Name,Username,Lab 5 [Total Pts: 8 Score] |1\nA,Ann,ann,%s\nB,Bob,bob,%s\nC,Cy,cy,%s\n";
        Path roster = Cli.write(folder.resolve("roster.csv"), export.formatted("", "", ""));
        Path course = Cli.write(
                folder.resolve("course.yml"), Cli.QUICK_COURSE + "late: {due: 2026-10-02, percent-per-day: 10}");

        Cli first = Cli.run("grade-all", download, "--out", out, "--course", course, "--roster", roster);

        assertThat(first.err()).contains("a Blackboard download", "the maximum in Blackboard is 8, below the 10");
        assertThat(out.resolve("upload-to-blackboard.csv")).hasContent(export.formatted("10", "0", "0"));
        assertThat(out.resolve("class.html"))
                .content(UTF_8)
                .contains(
                        "not the untouched starter",
                        "AriesRedo.java does not compile.",
                        "matches no one",
                        "is 0: Cy C");
        assertThat(out.resolve("sources/ann/AriesRedo.java"))
                .hasContent(Submission.of("Redo").text("Redo"));
        assertThat(out.resolve("sources/ann").toFile().list()).hasSize(1);
        assertThat(out.resolve("base-code/AriesRedo.java")).content().contains("NotImplementedException(");

        assertThat(Cli.run("grade-all", download, "--out", out).refusal()).contains(course.toString());

        Path settings = out.resolve(".crashlab/settings");
        Path aside = Files.move(settings, folder.resolve("settings"));
        for (String newer : List.of("sources", "base-code")) {
            PathUtils.deleteDirectory(out.resolve(newer));
        }
        assertThat(Cli.run("grade-all", download, "--out", out).refusal()).contains("other sections or points");
        Files.move(aside, settings);

        Files.writeString(bobs, Submission.of("Redo").text("Redo"));
        Files.delete(dees);
        Files.writeString(out.resolve("adjustments.csv"), "cy,,,,4,,oral exam", StandardOpenOption.APPEND);
        assertThat(Cli.run("grade-all", download, "--out", out, "--course", course)
                        .success())
                .contains("since the last run: 3.");

        assertThat(out.resolve("upload-to-blackboard.csv")).hasContent(export.formatted("10", "9", "4"));
        assertThat(csv(out.resolve("changes.csv")))
                .map(row -> String.join("|", row))
                .containsExactly(
                        "Name|ID|Section|Before|After",
                        "Bob B|bob|total|0|9",
                        "Bob B|bob|redo|0|10",
                        "Cy C|cy|total|0|4",
                        "dee|dee|total|0|");
        assertThat(csv(out.resolve("gradebook.csv")).get(2).toList())
                .endsWith("10", "-1", "1 day late (handed in 2026-10-03 20:00, due 2026-10-02 23:59): -10%");
        assertThat(out.resolve("reports").toFile().list()).containsExactlyInAnyOrder("ann", "bob");
    }

    @Test
    void aChangedCourseIsANewGrading() {
        Assignment aries = Fixtures.ARIES;
        GradedFiles upload = GradedFiles.of(Upload.of(Submission.of("Redo").files()), Fixtures.defaults(aries));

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
