package crashlab.grading.submission;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import crashlab.Fixtures;
import crashlab.Packed;
import crashlab.archive.ArchiveFiles;
import crashlab.grading.Submission;
import crashlab.grading.bundled.BundledFiles;
import crashlab.replay.text.AtomicFile;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** All that a student hands in is read, and of several copies the right one is graded. */
class UploadTest {
    private static final String WORK = Submission.of("Redo").text("Redo");
    private static final String STALE = WORK + "// an earlier try";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"zip", "7z", "tar", "tar.gz", "tar.xz", "tar.bzip2"})
    void anArchiveIsReadBesideALooseFileAndInsideAnotherWhateverItsEnding(String kind) {
        byte[] inner = Packed.as(kind, Submission.whole().files());
        write("all.zip", Packed.as(kind, Map.of("inner." + kind.replace("bzip2", "bz2"), inner)));
        write("Notes.java", "class Notes {}".getBytes(UTF_8));

        assertThat(sources().files()).hasSize(6);
        assertThat(sources().warnings()).isEmpty();
    }

    @Test
    void oneCompressedFileIsRead() throws IOException {
        write("AriesRedo.java.gz", Packed.compressed("gz", WORK.getBytes(UTF_8)));

        assertThat(graded()).isEqualTo(WORK);
    }

    @Test
    void whatCannotBeOpenedIsNamed() {
        byte[] whole = Packed.as("tar.xz", Submission.of("Undo").files());
        write("a.rar", "Rar!...".getBytes(UTF_8));
        assertThatThrownBy(this::sources)
                .isInstanceOf(SubmissionException.class)
                .hasMessageContainingAll("a.rar", "RAR");

        write("b.tar.xz", Arrays.copyOf(whole, whole.length / 2));
        byte[] deep = whole;
        for (int level = 0; level < 5; level++) {
            deep = Packed.as("zip", Map.of("c.zip", deep));
        }
        write("c.zip", deep);
        write("AriesRedo.java", WORK.getBytes(UTF_8));

        assertThat(graded()).isEqualTo(WORK);
        assertThat(sources().warnings())
                .map(warning -> warning.substring(0, 5))
                .containsExactlyInAnyOrder("a.rar", "b.tar", "c.zip");
    }

    @Test
    void aBombIsLeftAtTheLimit() throws IOException {
        try (OutputStream file = Files.newOutputStream(folder.resolve("bomb.tgz"));
                TarArchiveOutputStream tar = new TarArchiveOutputStream(new GZIPOutputStream(file))) {
            TarArchiveEntry zeros = new TarArchiveEntry("zeros");
            zeros.setSize(2 << 20);
            tar.putArchiveEntry(zeros);
            tar.write(new byte[2 << 20]);
            tar.closeArchiveEntry();
        }

        assertThatThrownBy(() -> new ArchiveFiles(1 << 20).walk("bomb.tgz", folder.resolve("bomb.tgz"), entry -> {}))
                .hasMessageContaining("over the limit of 1 MB");
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            AriesRedo.java,       AriesRedo-1.java,       highest number
            AriesRedo (2).java,   AriesRedo (10).java,    highest number
            1/AriesRedo.java,     2/AriesRedo.java,       highest number
            old/AriesRedo.java,   work/AriesRedo.java,    marks it as old
            AriesRedo copy.java,  AriesRedo.java,         proper name
            """)
    void theLaterCopyIsGradedAndTheChoiceIsTold(String stale, String latest, String reason) {
        write(latest, WORK.getBytes(UTF_8));
        write(stale, STALE.getBytes(UTF_8));

        assertThat(graded()).isEqualTo(WORK);
        assertThat(sources().warnings())
                .singleElement()
                .asString()
                .contains(latest + " was graded", reason, stale + " was ignored");
    }

    @Test
    void aFilesOwnTimeCountsBeforeItsNumber() throws IOException {
        write("AriesRedo.java", WORK.getBytes(UTF_8));
        write("AriesRedo-1.java", STALE.getBytes(UTF_8));
        Files.setLastModifiedTime(folder.resolve("AriesRedo-1.java"), FileTime.fromMillis(0));

        assertThat(graded()).isEqualTo(WORK);
    }

    @Test
    void theLastUploadIsGradedUnlessItIsTheStarter() {
        String stub = BundledFiles.text("skeleton/" + Submission.FOLDER + "AriesRedo.java") + "// my name";
        List<Map<String, Path>> uploads = List.of(
                Map.of("c.java", write("c.java", STALE.getBytes(UTF_8))),
                Map.of("b.java", write("b.java", WORK.getBytes(UTF_8))),
                Map.of("AriesRedo.java", write("AriesRedo.java", stub.getBytes(UTF_8))));

        assertThat(Sources.select(Upload.read(uploads), Fixtures.ARIES, Fixtures.CATALOG)
                        .files())
                .map(SourceFile::text)
                .containsExactly(WORK);
    }

    private Path write(String name, byte[] content) {
        AtomicFile.write(folder.resolve(name), content);
        return folder.resolve(name);
    }

    private Sources sources() {
        return Sources.select(Upload.read(folder), Fixtures.ARIES, Fixtures.CATALOG);
    }

    private String graded() {
        assertThat(sources().files()).hasSize(1);
        return sources().files().get(0).text();
    }
}
