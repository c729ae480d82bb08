package crashlab.grader.cli;

import crashlab.grader.grade.GradeOptions;
import crashlab.grader.grade.Grader;
import crashlab.grader.grade.Result;
import crashlab.grader.grade.Reveal;
import crashlab.grader.kit.AtomicFile;
import crashlab.grader.kit.Kit;
import crashlab.grader.publish.GradescopeJson;
import crashlab.grader.publish.TerminalReport;
import crashlab.grader.submission.Upload;
import crashlab.replay.algorithm.Algorithms;
import crashlab.replay.aries.Aries;
import crashlab.replay.junit.Session;
import crashlab.replay.text.InputException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code crashlab grade}. */
@Command(
        name = "grade",
        mixinStandardHelpOptions = true,
        sortOptions = false,
        description = "Grades one submission and prints a report.",
        footer = "%nExample:%n  crashlab grade alice.zip --results results.json")
final class GradeCommand implements Callable<Integer> {
    @Spec
    @SuppressWarnings("NullAway.Init")
    private CommandSpec spec;

    @Parameters(paramLabel = "PATH", description = "A folder or zip; or 'solution' or 'skeleton' for the kit's own.")
    private Path path = Path.of("");

    @Option(names = "--assignment", paramLabel = "NAME", description = "The assignment. Default: ${DEFAULT-VALUE}.")
    private String assignment = Aries.NAME;

    @Option(names = "--results", paramLabel = "FILE", description = "Also write Gradescope's JSON here.")
    private @Nullable Path results;

    @Option(
            names = "--seed",
            paramLabel = "N",
            description = "The course's seed for the random tests. Default: ${DEFAULT-VALUE}.")
    private long seed = Session.DEFAULT_SEED;

    @Option(
            names = "--reveal",
            paramLabel = "LEVEL",
            description = "What a failed hidden test shows: ${COMPLETION-CANDIDATES}. Default: ${DEFAULT-VALUE}.")
    private Reveal reveal = Reveal.SCENARIO;

    @Override
    public Integer call() {
        GradeOptions options = new GradeOptions(Algorithms.named(assignment), seed, reveal);
        Supplier<Upload> upload = upload();
        PrintWriter err = spec.commandLine().getErr();
        // A pipe would get both versions, one after the other.
        if (results != null
                && (Files.notExists(results) || Files.isRegularFile(results) || Files.isDirectory(results))) {
            AtomicFile.write(results, GradescopeJson.unfinished());
        }
        Result result;
        try (Grader grader = new Grader(warning -> err.println("crashlab: warning: " + warning))) {
            result = grader.grade(upload, options);
        }
        if (results != null) {
            AtomicFile.write(results, GradescopeJson.of(result));
        }
        if (result.graderFault() != null) {
            err.println("crashlab: " + TerminalReport.fault(result));
            return Main.FAILED;
        }
        spec.commandLine().getOut().print(TerminalReport.of(result));
        return 0;
    }

    private Supplier<Upload> upload() {
        if (Files.exists(path)) {
            return () -> Upload.read(path);
        }
        if (List.of("solution", "skeleton").contains(path.toString())) {
            return () -> Upload.of(Kit.filesUnder(path + "/"));
        }
        throw new InputException(path + " does not exist; name a folder or a zip, or 'solution' or 'skeleton'");
    }
}
