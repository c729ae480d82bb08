package crashlab.methods.aries;

import static crashlab.replay.scenario.Impossibility.require;

import crashlab.engine.Lsn;
import crashlab.engine.table.TxnEntry;
import crashlab.engine.table.TxnStatus;
import crashlab.replay.method.LogFault;

/** Checks that a checkpoint's tables were true at some moment between its two records. The log may go on after it. */
public record CheckpointValidator(AriesLogOrder log, Lsn begin, Lsn end) {
    public void requireRow(String name, TxnEntry row) {
        TxnChain txn = log.chain(name);
        Lsn last = row.lastLsn();
        boolean anyMoment = log.allows(LogFault.STATUS_APART_FROM_LAST_LSN);
        Lsn from = anyMoment ? begin : Lsn.max(begin, last);
        Lsn to = anyMoment ? end : last;
        String listed = "the checkpoint lists " + name;
        require(!txn.hasEndedBy(from), end, () -> listed + ", which ended at LSN " + txn.endedAt);
        require(
                last.isBefore(log.first) || (txn.lsns.contains(last) && last.isBefore(end)),
                end,
                () -> listed + " with lastLSN " + last + ", which is no record of " + name + " above it");
        require(
                !last.isBefore(txn.lastBefore(begin)),
                end,
                () -> listed + " with lastLSN " + last + ", but it logged " + txn.lastBefore(begin)
                        + " before the checkpoint began");
        require(
                !last.isBefore(log.first) || txn.lsns.isEmpty() || last.equals(txn.lastBefore(log.first)),
                end,
                () -> listed + " with lastLSN " + last + ", but its first record has prev="
                        + txn.lastBefore(log.first));
        // A restart may mark a loser as aborting and write no ABORT, and a COMMIT may be cut off.
        TxnStatus logged = txn.statusAt(row.status() == TxnStatus.RUNNING ? from : to);
        boolean unlogged = row.status() == TxnStatus.ABORTING
                || (anyMoment ? txn.lastBefore(end).isBefore(log.first) : log.isCutOff(last));
        require(
                logged == row.status() || (logged == TxnStatus.RUNNING && unlogged && (anyMoment || !last.isNone())),
                end,
                () -> listed + " as " + row.status() + ", but by its records it is " + logged
                        + (anyMoment ? "" : " at that lastLSN"));
    }

    public void requireMayLeaveOut(String name) {
        TxnChain txn = log.chain(name);
        boolean byUpdates = log.allows(LogFault.IDLE_TRANSACTION_LEFT_OUT);
        if (byUpdates ? txn.hasWorkToUndo() : !txn.hasEndedBy(end)) {
            Lsn oldest = byUpdates
                    ? txn.standing.getLast().lsn()
                    : txn.lsns.tailSet(log.first).first();
            require(
                    oldest.isAfter(begin),
                    end,
                    () -> "the checkpoint leaves out " + name + ", which was active with "
                            + (byUpdates ? "an update" : "a record") + " at LSN " + oldest);
        }
    }

    public void requireRecLsn(String page, Lsn recLsn) {
        String changed = recLsn.isAfter(end) ? null : log.pages.get(recLsn);
        require(
                changed == null
                        ? log.isCutOff(recLsn) && log.allows(LogFault.MISSING_BEGINNING)
                        : changed.equals(page) || log.allows(LogFault.REC_LSN_OF_ANY_RECORD),
                end,
                () -> "the checkpoint lists " + page + " with recLSN " + recLsn + ", which is no change of " + page
                        + " above it");
    }
}
