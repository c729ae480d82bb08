package crashlab.cli;

import crashlab.grading.bundled.BundledFiles;
import crashlab.grading.publish.Terminal;
import crashlab.replay.assignment.Catalog;
import crashlab.replay.text.InputException;
import crashlab.replay.text.ToolException;
import crashlab.tests.Assignments;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;

/** The entry point. Exit 0: the job was done. Exit 2: bad usage or input. Exit 1: the tool or a check failed. */
@Command(
        name = "crashlab",
        mixinStandardHelpOptions = true,
        synopsisSubcommandLabel = "COMMAND",
        description = "Grades and explains database crash recovery.",
        footer = "%nExample:%n  crashlab grade solution")
public final class Main {
    static final int FAILED = 1;
    static final int BAD_INPUT = 2;

    private static final List<String> COMMANDS =
            List.of("grade", "grade-all", "explain", "generate", "init", "package", "compare", "audit");

    private Main() {}

    public static void main(String[] arguments) {
        PrintWriter out = new PrintWriter(new OutputStreamWriter(System.out, Terminal.charset()));
        PrintWriter err = new PrintWriter(new OutputStreamWriter(System.err, Terminal.charset()), true);
        System.exit(run(out, err, arguments));
    }

    /** Runs one command line and returns its exit code. */
    public static int run(PrintWriter out, PrintWriter err, String... arguments) {
        Catalog catalog = new Assignments();
        CommandLine line = new CommandLine(new Main());
        // Reading a command's annotations takes time, so only the one that is asked for is loaded.
        boolean known = arguments.length > 0 && COMMANDS.contains(arguments[0]);
        (known ? List.of(arguments[0]) : COMMANDS).forEach(name -> line.addSubcommand(name, command(name, catalog)));
        IVersionProvider version = () -> new String[] {"crashlab " + BundledFiles.version()};
        line.getCommandSpec().versionProvider(version);
        line.getSubcommands()
                .values()
                .forEach(command -> command.getCommandSpec().versionProvider(version));
        line.setOut(out).setErr(err).setExpandAtFiles(false).setCaseInsensitiveEnumValuesAllowed(true);
        line.setExecutionExceptionHandler((thrown, unused, parsed) -> report(thrown, err));
        int exitCode = line.execute(arguments);
        out.flush();
        err.flush();
        return exitCode;
    }

    private static Object command(String name, Catalog catalog) {
        return switch (name) {
            case "grade" -> new GradeCommand(catalog);
            case "grade-all" -> new GradeAllCommand(catalog);
            case "explain" -> new ExplainCommand(catalog);
            case "generate" -> new GenerateCommand(catalog);
            case "init" -> new InitCommand(catalog);
            case "package" -> new PackageCommand(catalog);
            case "compare" -> new CompareCommand(catalog);
            case "audit" -> new AuditCommand(catalog);
            default -> throw new IllegalArgumentException(name);
        };
    }

    private static int report(Exception thrown, PrintWriter err) {
        if (thrown instanceof InputException || thrown instanceof ToolException) {
            err.println("crashlab: " + thrown.getMessage());
            return thrown instanceof InputException ? BAD_INPUT : FAILED;
        }
        err.println("crashlab: this is a bug in Crashlab:");
        thrown.printStackTrace(err);
        return FAILED;
    }
}
