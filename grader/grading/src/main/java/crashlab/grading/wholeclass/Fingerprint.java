package crashlab.grading.wholeclass;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import crashlab.grading.bundled.BundledFiles;
import crashlab.grading.course.CourseText;
import crashlab.grading.grade.GradeOptions;
import crashlab.grading.style.StyleCheck;
import crashlab.replay.text.ToolException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.zip.CRC32;
import java.util.zip.ZipFile;
import org.apache.commons.codec.digest.DigestUtils;

/** Tells whether a stored mark still holds: it changes with the submission, the course or the grader. */
final class Fingerprint {
    private final byte[] ofTheCourse;

    Fingerprint(GradeOptions options) {
        MessageDigest digest = DigestUtils.getSha256Digest();
        add(digest, CourseText.of(options));
        options.scheme().extraTests().forEach(test -> {
            add(digest, test.fileName());
            add(digest, test.text());
        });
        add(digest, graderVersion());
        ofTheCourse = digest.digest();
    }

    String of(GradedFiles files) {
        MessageDigest digest = DigestUtils.getSha256Digest();
        digest.update(ofTheCourse);
        files.upload().files().forEach((path, content) -> {
            add(digest, path);
            add(digest, content);
        });
        // The warnings tell of each choice among its files, which may go by their times.
        files.warnings().stream().sorted().forEach(warning -> add(digest, warning));
        return HexFormat.of().formatHex(digest.digest());
    }

    /** The checksums of the jar's files, which a rebuild of the same sources leaves alone. */
    private static String graderVersion() {
        if (Files.isDirectory(BundledFiles.location())) {
            return BundledFiles.location().toString();
        }
        try (ZipFile jar = new ZipFile(BundledFiles.location().toFile())) {
            CRC32 sources = new CRC32();
            BundledFiles.filesUnder("solution/").values().forEach(sources::update);
            // The zips inside carry the time of the build; their code is in the jar's classes too.
            return sources.getValue()
                    + jar.stream()
                            .filter(entry -> entry.getName().matches(".*\\.(class|planted|scenarios)"))
                            .map(entry -> Long.toHexString(entry.getCrc()))
                            .sorted()
                            .collect(joining())
                    + BundledFiles.text(StyleCheck.RULES);
        } catch (IOException e) {
            throw new ToolException("the grader's jar is damaged: " + e, e);
        }
    }

    private static void add(MessageDigest digest, String text) {
        add(digest, text.getBytes(UTF_8));
    }

    private static void add(MessageDigest digest, byte[] bytes) {
        digest.update(ByteBuffer.allocate(Integer.BYTES).putInt(bytes.length).array());
        digest.update(bytes);
    }
}
