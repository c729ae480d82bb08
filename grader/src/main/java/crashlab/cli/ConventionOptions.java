package crashlab.cli;

import crashlab.writtenlogs.restart.Conventions;
import picocli.CommandLine.Option;

/** The options, shared by {@code explain} and {@code generate}, for the points on which courses differ. */
final class ConventionOptions {
    private enum Choice {
        YES,
        NO
    }

    @Option(
            names = "--loser-abort",
            paramLabel = "yes|no",
            description = "Whether a transaction that was running gets an ABORT record. Default: yes.")
    private Choice loserAbort = Choice.YES;

    @Option(
            names = "--winner-end",
            paramLabel = "WHEN",
            description = "When a committed transaction gets its missing END:"
                    + " ${COMPLETION-CANDIDATES}. Default: ${DEFAULT-VALUE}.")
    private Conventions.WinnerEnd winnerEnd = Conventions.DEFAULT.winnerEnd();

    @Option(
            names = "--lsn-step",
            paramLabel = "N",
            description = "The distance between the LSNs of new records. Default: ${DEFAULT-VALUE}.")
    private int lsnStep = Conventions.DEFAULT.lsnStep();

    Conventions conventions() {
        return new Conventions(loserAbort == Choice.YES, winnerEnd, lsnStep);
    }
}
