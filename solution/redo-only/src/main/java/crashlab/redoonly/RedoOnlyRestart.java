package crashlab.redoonly;

import crashlab.engine.Lsn;
import crashlab.engine.TxnId;
import crashlab.engine.buffer.BufferPool;
import crashlab.engine.buffer.Page;
import crashlab.engine.classic.ClassicContext;
import crashlab.engine.classic.ClassicRestart;
import crashlab.engine.log.ClassicRecord.Aborted;
import crashlab.engine.log.ClassicRecord.ActiveList;
import crashlab.engine.log.ClassicRecord.Checkpoint;
import crashlab.engine.log.ClassicRecord.Committed;
import crashlab.engine.log.ClassicRecord.EndCkpt;
import crashlab.engine.log.ClassicRecord.NewValue;
import crashlab.engine.log.ClassicRecord.StartCkpt;
import crashlab.engine.log.LogEntry;
import crashlab.engine.log.LogRecord;
import crashlab.engine.log.LogRecord.Start;
import crashlab.engine.log.LogRecord.TxnRecord;
import crashlab.engine.log.TwoWayLog;
import java.util.HashSet;
import java.util.Set;
import java.util.TreeSet;

/**
 * Task 2: the restart. Nothing uncommitted is on disk, so one forward pass over the winners is all that it takes.
 *
 * <p>A checkpoint is complete if it is a {@link Checkpoint}, or a {@link StartCkpt} that an {@link EndCkpt} follows
 * before any other START_CKPT. The log may have none, and may be empty. Unpin every page that you pin (rule unpin).
 */
public final class RedoOnlyRestart implements ClassicRestart {
    private final TwoWayLog log;
    private final BufferPool pool;
    // BEGIN SOLUTION
    private final Set<TxnId> winners = new HashSet<>();
    private final Set<TxnId> aborted = new HashSet<>();
    private final Set<TxnId> losers = new TreeSet<>();
    // END SOLUTION

    public RedoOnlyRestart(ClassicContext context) {
        log = context.log();
        pool = context.pool();
    }

    /**
     * The winners are the transactions with a COMMIT after the last complete checkpoint. Writes the new value of each
     * of their {@link NewValue} records, oldest first, with one write. A winner that the checkpoint lists is redone
     * from its START, since the checkpoint flushed none of its deferred writes. The losers are the transactions
     * without COMMIT or ABORT that the last complete checkpoint lists or that have a record after it. It appends
     * {@link Aborted} for each, and returns them.
     *
     * <p>Rules: losers, redo-set, redo-order, scan-bound, losers-closed.
     */
    @Override
    public Set<TxnId> recover() {
        // BEGIN SOLUTION recover
        Lsn checkpoint = findWinnersAndLosers();
        redoWinners(Lsn.min(checkpoint, earliestStartOfAWinner()));
        losers.forEach(loser -> log.append(new Aborted(loser)));
        return losers;
        // END SOLUTION
    }

    // BEGIN SOLUTION
    /** Fills the lists, and returns the last complete checkpoint. */
    private Lsn findWinnersAndLosers() {
        boolean sawEndCkpt = false;
        for (LogEntry entry : log.scanBackward()) {
            LogRecord record = entry.record();
            if (record instanceof Committed commit) {
                winners.add(commit.txn());
            } else if (record instanceof Aborted abort) {
                aborted.add(abort.txn());
            } else if (record instanceof TxnRecord own) {
                suspect(own.txn());
            } else if (record instanceof EndCkpt) {
                sawEndCkpt = true;
            } else if (record instanceof Checkpoint || sawEndCkpt) {
                ((ActiveList) record).active().forEach(this::suspect);
                return entry.lsn();
            }
        }
        return Lsn.NONE;
    }

    private void suspect(TxnId txn) {
        if (!winners.contains(txn) && !aborted.contains(txn)) {
            losers.add(txn);
        }
    }

    private Lsn earliestStartOfAWinner() {
        Set<TxnId> awaited = new HashSet<>(winners);
        for (LogEntry entry : log.scanBackward()) {
            if (entry.record() instanceof Start start) {
                awaited.remove(start.txn());
            }
            if (awaited.isEmpty()) {
                return entry.lsn();
            }
        }
        return Lsn.NONE;
    }

    private void redoWinners(Lsn from) {
        for (LogEntry entry : log.scanFrom(from)) {
            if (entry.record() instanceof NewValue update && winners.contains(update.txn())) {
                try (Page page = pool.pin(update.page())) {
                    page.write(update.offset(), update.after());
                }
            }
        }
    }
    // END SOLUTION
}
