package crashlab.cli;

import crashlab.compare.Comparison;
import crashlab.compare.Rounds;
import crashlab.document.OutputFormat;
import crashlab.replay.assignment.Catalog;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code crashlab compare}. */
@Command(
        name = "compare",
        showDefaultValues = true,
        description = "Runs one workload under every recovery method, and"
                + " counts log forces, page writes and restart work.",
        footer = {"%nExamples:", "  crashlab compare", "  crashlab compare --pool 8 --format html > costs.html"})
final class CompareCommand extends Subcommand {

    @Option(names = "--format", paramLabel = "FORMAT", description = "${COMPLETION-CANDIDATES}; html has bar charts.")
    private OutputFormat format = OutputFormat.TEXT;

    @Option(names = "--transactions", paramLabel = "N", description = "How many finish before the crash.")
    private int transactions = 200;

    @Option(names = "--clients", paramLabel = "N", description = "How many run at once, and can commit as a group.")
    private int clients = 8;

    @Option(names = "--writes", paramLabel = "N", description = "The writes of each transaction.")
    private int writes = 4;

    @Option(names = "--pages", paramLabel = "N", description = "The pages that the writes are spread over.")
    private int pages = 32;

    @Option(names = "--pool", paramLabel = "N", description = "The frames of the buffer pool.")
    private int pool = 30;

    @Option(
            names = "--checkpoint-every",
            paramLabel = "N",
            description = "The transactions between checkpoints; 0 for none.")
    private int checkpointEvery = 80;

    @Option(names = "--seed", paramLabel = "N", description = "The same seed and options give the same counts.")
    private long seed = 1;

    CompareCommand(Catalog catalog) {
        super(catalog);
    }

    @Override
    public Integer call() {
        Rounds rounds = new Rounds(seed, transactions, clients, writes, pages, pool, checkpointEvery);
        stdout().print(format.print(new Comparison(catalog, rounds)));
        return 0;
    }
}
