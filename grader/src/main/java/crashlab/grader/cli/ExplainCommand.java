package crashlab.grader.cli;

import crashlab.grader.explain.ExplainFormat;
import crashlab.grader.explain.ExplainOptions;
import crashlab.grader.explain.Explained;
import crashlab.grader.folder.FolderLog;
import crashlab.grader.logs.LogMethod;
import crashlab.grader.notation.LogAlgorithm;
import crashlab.grader.notation.LogReader;
import crashlab.grader.notation.WrittenLog;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code crashlab explain}. */
@Command(
        name = "explain",
        mixinStandardHelpOptions = true,
        sortOptions = false,
        description = "Recovers written logs with the reference solution, and shows each step.",
        footer = {
            "%nExamples:",
            "  crashlab explain exam.log",
            "  crashlab explain exam.log --crash-after 2 --format html > exam.html"
        })
final class ExplainCommand implements Callable<Integer> {
    @Spec
    @SuppressWarnings("NullAway.Init")
    private CommandSpec spec;

    @Parameters(
            paramLabel = "FILE",
            arity = "1..*",
            description = "A log: in Crashlab's notation, slide style, a"
                    + " bracket style, or a table with a header row." + " Or the folder of a real database.")
    private List<Path> files = new ArrayList<>();

    @Option(
            names = "--algorithm",
            paramLabel = "NAME",
            description = "The recovery method. Default: the file's algorithm line, or the only method that fits.")
    private @Nullable String algorithm;

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description = "${COMPLETION-CANDIDATES}. Default: ${DEFAULT-VALUE}.")
    private ExplainFormat format = ExplainFormat.TEXT;

    @Option(
            names = "--crash-after",
            paramLabel = "N",
            split = ",",
            description = "Crash again once the restart has appended N records, and"
                    + " go on. With 2,1 the next restart crashes too.")
    private List<Integer> crashAfter = new ArrayList<>();

    @Mixin
    private ConventionOptions course = new ConventionOptions();

    @Override
    public Integer call() {
        ExplainOptions options = new ExplainOptions(course.conventions(), crashAfter);
        LogAlgorithm forced = algorithm == null ? null : LogAlgorithm.named(algorithm);
        List<Explained> logs = new ArrayList<>();
        for (Path file : files) {
            WrittenLog log = Files.isDirectory(file) ? FolderLog.read(file, forced) : LogReader.read(file, forced);
            logs.add(LogReader.inFile(file, () -> LogMethod.explain(String.valueOf(file.getFileName()), log, options)));
        }
        spec.commandLine().getOut().print(format.publish(logs));
        return 0;
    }
}
