package crashlab.grading;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import crashlab.Fixtures;
import crashlab.grading.grade.Grader;
import crashlab.grading.submission.Build;
import crashlab.grading.submission.SubmissionException;
import crashlab.grading.submission.Upload;
import java.io.BufferedOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** However a submission is packed and saved, the same code is graded. */
class UploadShapesIT {
    private static final Grader GRADER = new Grader(warning -> {});

    @TempDir
    Path scratch;

    @AfterAll
    static void close() {
        GRADER.close();
    }

    static Stream<Arguments> shapes() {
        UnaryOperator<String> flat = path -> path.substring(path.lastIndexOf('/') + 1);
        return Stream.of(
                Arguments.of("in an enclosing folder", (UnaryOperator<String>) path -> "my work (2)/skeleton/" + path),
                Arguments.of("flat", flat),
                Arguments.of("with backslashes", (UnaryOperator<String>) path -> path.replace('/', '\\')),
                Arguments.of("with a leading dot", (UnaryOperator<String>) path -> "./" + path),
                Arguments.of("with a name in a code page", (UnaryOperator<String>) path -> "\u00dcbung/" + path),
                Arguments.of("renamed by a second upload", (UnaryOperator<String>)
                        path -> flat.apply(path).replace(".java", "-1.java")),
                Arguments.of("renamed by Notepad", (UnaryOperator<String>) path -> path + ".txt"));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("shapes")
    void aZipIsGradedAsTheCleanFolder(String shape, UnaryOperator<String> rename) throws IOException {
        Map<String, byte[]> entries = new TreeMap<>();
        Submission.whole().files().forEach((path, bytes) -> entries.put(rename.apply(path), bytes));
        entries.put("__MACOSX/aries/._AriesRedo.java", new byte[] {0, 5, 22, 7});
        entries.put("._AriesUndo.java", new byte[] {0, 5, 22, 7});
        entries.put("aries/target/classes/crashlab/aries/AriesRedo.class", new byte[] {1});
        entries.put(
                "aries/target/copy/AriesRedo.java",
                "package crashlab.aries; public class AriesRedo {}".getBytes(UTF_8));

        assertClean(GRADER.build(Upload.read(zip(entries)), Fixtures.defaults(Fixtures.ARIES)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "x-UTF-16LE-BOM", "UTF-16", "UTF-16LE", "windows-1252", "x-MacRoman", "GBK"})
    void anyEditorsEncodingCompiles(String charset) {
        Submission submission = Submission.whole();
        String text = (charset.equals("UTF-8") ? "\uFEFF" : "") + "// \u00e9t\u00e9\n" + submission.text("Redo");
        submission
                .files()
                .put(
                        Submission.FOLDER + "AriesRedo.java",
                        text.replace("\n", charset.contains("Mac") ? "\r" : "\r\n")
                                .getBytes(Charset.forName(charset)));

        assertClean(GRADER.build(Upload.of(submission.files()), Fixtures.defaults(Fixtures.ARIES)));
    }

    @Test
    void aZipInsideAFolderIsOpened() throws IOException {
        zip(Submission.whole().files());

        assertClean(GRADER.build(Upload.read(scratch), Fixtures.defaults(Fixtures.ARIES)));
    }

    @Test
    void givenAndLibraryClassesAreIgnoredWithAWarning() {
        Build build = GRADER.build(
                Upload.of(Submission.whole()
                        .with(
                                "engine/src/main/java/crashlab/engine/Lsn.java",
                                "package crashlab.engine; public class Lsn {}")
                        .with("Judge.java", "package crashlab.replay.judge; public class Judge {}")
                        .with("Test.java", "package org.junit.jupiter.api; public class Test {}")
                        .files()),
                Fixtures.defaults(Fixtures.ARIES));

        assertThat(build.problems()).isEmpty();
        assertThat(build.program().classes().keySet()).allMatch(name -> name.startsWith("crashlab.aries."));
        assertThat(build.warnings()).hasSize(3).allMatch(warning -> warning.contains("was ignored"));
    }

    @Test
    void aBrokenHelperIsBlamedForThePartsThatUseItAndNoOthers() {
        Build build = GRADER.build(
                Upload.of(Submission.whole()
                        .edit("Redo", "public void redo() {", "public void redo() { Helper.help();")
                        .with(
                                "Helper.java",
                                "package crashlab.aries;\nclass Helper { static void help() { int x = \"\"; } }")
                        .with(
                                "Scratch.java",
                                "class Scratch { public static void main(String[] a) { System.exit(0); } }")
                        .files()),
                Fixtures.defaults(Fixtures.ARIES));

        assertThat(build.problems()).containsKey("redo").doesNotContainKeys("log", "forward", "analysis", "undo");
        assertThat(build.problems().get("redo")).contains("Helper.java:2: incompatible types");
    }

    @Test
    void aWrongPackageIsNamed() {
        Build build = GRADER.build(
                Upload.of(Submission.whole()
                        .edit("Redo", "package crashlab.aries;", "")
                        .files()),
                Fixtures.defaults(Fixtures.ARIES));

        assertThat(build.problems().get("redo"))
                .contains("declares AriesRedo, but must declare crashlab.aries.AriesRedo");
    }

    @Test
    void entriesThatPointOutsideAreIgnoredAndNothingIsUnpacked() throws IOException {
        Upload upload = Upload.read(zip(Map.of("../Escape.java", new byte[1], "/Absolute.java", new byte[1])));

        assertThat(upload.files()).isEmpty();
        assertThat(upload.warnings()).hasSize(2).allMatch(warning -> warning.contains("points outside"));
        assertThat(scratch.resolveSibling("Escape.java")).doesNotExist();
    }

    @Test
    void aLinkIsNotFollowed() throws IOException {
        assumeTrue(File.separatorChar == '/');
        Path secret = Submission.whole().writeTo(scratch.resolve("secret"));
        Files.createSymbolicLink(
                Files.createDirectory(scratch.resolve("upload")).resolve("AriesRedo.java"),
                secret.resolve(Submission.FOLDER + "AriesRedo.java"));

        assertThat(Upload.read(scratch.resolve("upload")).files()).isEmpty();
    }

    @Test
    void zipsPastTheLimitsAreRefused() throws IOException {
        Path bomb = zip(Map.of("AriesRedo.java", new byte[50 << 20]));
        assertThatThrownBy(() -> Upload.read(bomb))
                .isInstanceOf(SubmissionException.class)
                .hasMessageContaining("limit of 1 MB");

        Path crowd =
                zip(IntStream.range(0, 20_001).boxed().collect(Collectors.toMap(i -> i + ".txt", i -> new byte[0])));
        assertThatThrownBy(() -> Upload.read(crowd))
                .isInstanceOf(SubmissionException.class)
                .hasMessageContaining("limit of 20000 files");
    }

    private static void assertClean(Build build) {
        assertThat(build.problems()).doesNotContainKeys("log", "forward", "analysis", "redo", "undo");
        assertThat(build.warnings()).isEmpty();
    }

    private Path zip(Map<String, byte[]> entries) throws IOException {
        Path file = scratch.resolve("upload.zip");
        try (ZipOutputStream zip =
                new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(file)), Charset.forName("IBM437"))) {
            for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
                zip.putNextEntry(new ZipEntry(entry.getKey()));
                zip.write(entry.getValue());
            }
        }
        return file;
    }
}
