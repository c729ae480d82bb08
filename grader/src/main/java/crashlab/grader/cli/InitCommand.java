package crashlab.grader.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import crashlab.grader.course.CourseFile;
import crashlab.grader.course.CourseText;
import crashlab.grader.grade.GradeOptions;
import crashlab.grader.grade.Reveal;
import crashlab.grader.kit.AtomicFile;
import crashlab.replay.algorithm.Algorithms;
import crashlab.replay.aries.Aries;
import crashlab.replay.text.InputException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.SecureRandom;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code crashlab init}. */
@Command(
        name = "init",
        mixinStandardHelpOptions = true,
        sortOptions = false,
        description = "Writes a course file with comments and a fresh random seed.",
        footer = "%nExample:%n  crashlab init --assignment aries")
final class InitCommand implements Callable<Integer> {
    private static final long SEEDS = 1_000_000_000_000_000L;

    @Spec
    @SuppressWarnings("NullAway.Init")
    private CommandSpec spec;

    @Option(names = "--assignment", paramLabel = "NAME", description = "The assignment. Default: ${DEFAULT-VALUE}.")
    private String assignment = Aries.NAME;

    @Option(names = "--out", paramLabel = "FILE", description = "Where to write it. Default: ${DEFAULT-VALUE}.")
    private Path out = Path.of(CourseFile.NAME);

    @Override
    public Integer call() {
        GradeOptions options =
                new GradeOptions(Algorithms.named(assignment), new SecureRandom().nextLong(SEEDS), Reveal.SCENARIO);
        if (Files.isRegularFile(out)) {
            throw new InputException(
                    out + " exists, and its seed would be lost; delete it first, or name another file with --out");
        }
        AtomicFile.write(out, CourseText.of(options).getBytes(UTF_8));
        String course = out.equals(Path.of(CourseFile.NAME)) ? "" : " --course \"" + out + "\"";
        spec.commandLine()
                .getOut()
                .println("Wrote " + out + ". Edit it as you wish, then:\n  crashlab grade solution" + course
                        + "\n  crashlab package starter --out starter.zip" + course
                        + "\n  crashlab package gradescope --out autograder.zip" + course);
        return 0;
    }
}
