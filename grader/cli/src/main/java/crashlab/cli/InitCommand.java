package crashlab.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import crashlab.grading.course.CourseFile;
import crashlab.grading.course.CourseText;
import crashlab.grading.grade.GradeOptions;
import crashlab.replay.assignment.Catalog;
import crashlab.replay.text.AtomicFile;
import crashlab.replay.text.InputException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.SecureRandom;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code crashlab init}. */
@Command(
        name = "init",
        description = "Writes a course file with comments and a fresh random seed.",
        footer = "%nExample:%n  crashlab init --assignment aries")
final class InitCommand extends Subcommand {
    private static final long SEEDS = 1_000_000_000_000_000L;

    @Option(names = "--assignment", paramLabel = "NAME", description = "The assignment. Default: ${DEFAULT-VALUE}.")
    private String assignment;

    @Option(names = "--out", paramLabel = "FILE", description = "Where to write it. Default: ${DEFAULT-VALUE}.")
    private Path out = Path.of(CourseFile.NAME);

    InitCommand(Catalog catalog) {
        super(catalog);
        assignment = catalog.defaultMethod().name();
    }

    @Override
    public Integer call() {
        GradeOptions options =
                GradeOptions.defaults(catalog, catalog.named(assignment)).withSeed(new SecureRandom().nextLong(SEEDS));
        if (Files.isRegularFile(out)) {
            throw new InputException(
                    out + " exists, and its seed would be lost; delete it first, or name another file with --out");
        }
        AtomicFile.write(out, CourseText.of(options).getBytes(UTF_8));
        String course = out.equals(Path.of(CourseFile.NAME)) ? "" : " --course \"" + out + "\"";
        stdout().println("Wrote " + out + ". Edit it as you wish, then:\n  crashlab grade solution" + course
                + "\n  crashlab package starter --out starter.zip" + course
                + "\n  crashlab package gradescope --out autograder.zip" + course);
        return 0;
    }
}
