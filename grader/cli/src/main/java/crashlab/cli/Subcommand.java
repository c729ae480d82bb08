package crashlab.cli;

import crashlab.replay.assignment.Catalog;
import java.io.PrintWriter;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** What every command has: the methods to choose from, and its two streams. It returns the exit code. */
@Command(mixinStandardHelpOptions = true, sortOptions = false)
abstract class Subcommand implements Callable<Integer> {
    final Catalog catalog;

    @Spec
    @SuppressWarnings("NullAway.Init")
    CommandSpec spec;

    Subcommand(Catalog catalog) {
        this.catalog = catalog;
    }

    final PrintWriter stdout() {
        return spec.commandLine().getOut();
    }

    final PrintWriter stderr() {
        return spec.commandLine().getErr();
    }

    final void warn(String warning) {
        stderr().println("crashlab: warning: " + warning);
    }
}
