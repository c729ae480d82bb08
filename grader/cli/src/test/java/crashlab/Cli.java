package crashlab;

import static org.assertj.core.api.Assertions.assertThat;

import crashlab.cli.Main;
import crashlab.grading.Submission;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** What one command line printed, run in this JVM. */
public record Cli(int exitCode, String out, String err) {
    /** A course that grades in a moment: students write redo, and only its section counts. */
    public static final String QUICK_COURSE = """
seed: 7
write: [redo]
points: {redo: 10, crash: 0, style: 0, scenarios: 0}
""";

    public static Cli run(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int exitCode = Main.run(
                new PrintWriter(out),
                new PrintWriter(err),
                Stream.of(arguments).map(String::valueOf).toArray(String[]::new));
        return new Cli(exitCode, out.toString(), err.toString());
    }

    public String success() {
        assertThat(exitCode).as(err).isZero();
        return out;
    }

    public String refusal() {
        assertThat(exitCode).as(err).isEqualTo(2);
        assertThat(out).isEmpty();
        return err;
    }

    public static Path write(Path file, String text) throws IOException {
        Files.createDirectories(file.getParent());
        return Files.writeString(file, text);
    }

    /** Redo alone, with a mistake that public tests catch. */
    public static Submission buggyRedo() {
        return Submission.of("Redo").edit("Redo", "page.setPageLsn(lsn);", "");
    }

    /** Redo alone, with a mistake that only hidden tests catch: no public one has four dirty pages. */
    public static Submission subtleRedo() {
        return Submission.redoStartingWith("int[] room = new int[4]; room[dirtyPages.snapshot().size()] = 1;");
    }
}
