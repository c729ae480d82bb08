package crashlab.cli;

import crashlab.document.OutputFormat;
import crashlab.replay.assignment.Catalog;
import crashlab.replay.text.Excerpt;
import crashlab.replay.text.InputException;
import crashlab.writtenlogs.Inputs;
import crashlab.writtenlogs.explain.ExplainOptions;
import crashlab.writtenlogs.explain.Explained;
import crashlab.writtenlogs.explain.Explanations;
import crashlab.writtenlogs.notation.LogStyle;
import crashlab.writtenlogs.notation.ValueOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code crashlab explain}. */
@Command(
        name = "explain",
        description = "Recovers written logs with the reference solution, and shows each step.",
        footer = {
            "%nExamples:",
            "  crashlab explain exam.log",
            "  crashlab explain exam.log --crash-at each",
            "  crashlab explain exam.log --practice > practice.html",
            "  crashlab explain exam.log --crash-after 2 --format html > exam.html"
        })
final class ExplainCommand extends Subcommand {

    @Parameters(
            paramLabel = "FILE",
            arity = "1..*",
            description = "A log in any notation, a database folder, or a schedule such as: w1(x) r2(x) c1 c2")
    private List<Path> files = new ArrayList<>();

    @Option(
            names = "--algorithm",
            paramLabel = "NAME",
            description = "The recovery method, or 'schedule'. Default: the file's"
                    + " algorithm line, or the only one that fits.")
    private @Nullable String algorithm;

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description = "${COMPLETION-CANDIDATES}. Default: ${DEFAULT-VALUE}.")
    private OutputFormat format = OutputFormat.TEXT;

    @Option(
            names = "--crash-after",
            paramLabel = "N",
            split = ",",
            description = "Crash again once the restart has appended N records, and"
                    + " go on. With 2,1 the next restart crashes too.")
    private List<Integer> crashAfter = new ArrayList<>();

    @Option(
            names = "--crash-at",
            paramLabel = "LSN|each",
            description =
                    "Let the crash come just after this record; with 'each', after every record in turn, as one table.")
    private @Nullable String crashAt;

    @Option(
            names = "--values",
            paramLabel = "ORDER",
            description = "Which of an update's two values comes first: ${COMPLETION-CANDIDATES}. Default: the"
                    + " old, unless the log fits only the other way.")
    private @Nullable ValueOrder order;

    @Option(
            names = "--notation",
            paramLabel = "NAME",
            description = "How the answer shows the log; 'generate --help' lists the names. Any notation is read."
                    + " Default: crashlab, or table on a practice page.")
    private @Nullable String notation;

    @Option(names = "--practice", description = "Print an HTML page on which a student works the log and gets hints.")
    private boolean practice;

    @Mixin
    private ConventionOptions course = new ConventionOptions();

    ExplainCommand(Catalog catalog) {
        super(catalog);
    }

    @Override
    public Integer call() {
        if (practice && (files.size() > 1 || (format != OutputFormat.TEXT && format != OutputFormat.HTML))) {
            throw new InputException("--practice makes one HTML page from one log");
        }
        String style = Objects.requireNonNullElse(notation, practice ? LogStyle.TABLE : LogStyle.OWN);
        Inputs inputs = new Inputs(
                catalog, new ExplainOptions(course.conventions(catalog, stderr()), crashAfter, style), order, crashAt);
        List<Explained> logs =
                files.stream().map(file -> inputs.explain(file, algorithm)).toList();
        if (practice) {
            Explained log = logs.get(0);
            // Students need not read these, but whoever posts the page must.
            log.explanation().notes().forEach(note -> stderr().println("crashlab: note: " + Excerpt.of(note, 500)));
            stdout().print(log.practicePage(log.heading()));
        } else {
            stdout().print(format.print(new Explanations(logs)));
        }
        return 0;
    }
}
