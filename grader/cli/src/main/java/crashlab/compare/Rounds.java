package crashlab.compare;

import crashlab.engine.Bytes;
import crashlab.engine.PageId;
import crashlab.engine.TxnId;
import crashlab.replay.scenario.Setup;
import crashlab.replay.scenario.Step;
import crashlab.replay.text.InputException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/**
 * A workload in rounds. In each, every client runs one transaction; their writes interleave, and then they finish. The
 * crash comes in one more round, after its writes.
 *
 * @param checkpointEvery a checkpoint follows the round in which this many more transactions have finished; 0 for none
 */
public record Rounds(long seed, int transactions, int clients, int writes, int pages, int pool, int checkpointEvery) {
    private static final int MAX_TRANSACTIONS = 2_000;
    private static final int MAX_WRITES = 20;
    private static final int MAX_PAGES = 500;
    private static final int ONE_IN_FOR_AN_ABORT = 10;
    private static final int VALUES = 255;

    public Rounds {
        require("--transactions", transactions, 1, MAX_TRANSACTIONS);
        // Each client has a byte of its own on every page, so nobody waits for a lock.
        require("--clients", clients, 1, Setup.DEFAULT_PAGE_SIZE);
        require("--writes", writes, 1, MAX_WRITES);
        require("--pages", pages, 1, MAX_PAGES);
        require("--pool", pool, Setup.MIN_POOL_FRAMES, MAX_PAGES);
        require("--checkpoint-every", checkpointEvery, 0, MAX_TRANSACTIONS);
    }

    /** The script, which every method accepts. */
    List<Step> steps() {
        Random random = new Random(seed);
        List<Step> steps = new ArrayList<>();
        for (int done = 0; done < transactions; done += clients) {
            int running = Math.min(clients, transactions - done);
            addWrites(steps, done, running, random);
            List<Step> commits = new ArrayList<>();
            for (int client = 1; client <= running; client++) {
                TxnId txn = new TxnId((long) done + client);
                if (random.nextInt(ONE_IN_FOR_AN_ABORT) == 0) {
                    Collections.addAll(steps, new Step.Abort(txn), new Step.End(txn));
                } else {
                    Collections.addAll(commits, new Step.Commit(txn), new Step.End(txn));
                }
            }
            steps.addAll(commits);
            if (checkpointEvery > 0 && (done + running) / checkpointEvery > done / checkpointEvery) {
                Collections.addAll(steps, Step.Checkpoint.values());
            }
        }
        addWrites(steps, transactions, clients, random);
        return steps;
    }

    String description() {
        return transactions + " transactions of " + writes + " write(s) from " + clients + " client(s), on " + pages
                + " page(s) with a pool of " + pool + ". About one in ten aborts. "
                + (checkpointEvery == 0
                        ? "There is no checkpoint"
                        : "A checkpoint follows every " + checkpointEvery + " transactions")
                + ". The crash finds every client in one more transaction. Seed " + seed + ".";
    }

    private void addWrites(List<Step> steps, int done, int running, Random random) {
        for (int write = 0; write < writes; write++) {
            for (int client = 0; client < running; client++) {
                steps.add(new Step.Write(
                        new TxnId(done + client + 1L), new PageId(1 + random.nextInt(pages)), client, Bytes.of((byte)
                                (1 + random.nextInt(VALUES)))));
            }
        }
    }

    private static void require(String option, int value, int least, int most) {
        if (value < least || value > most) {
            throw new InputException(option + " must be from " + least + " to " + most + ", not " + value);
        }
    }
}
