package crashlab.methods.aries;

import crashlab.engine.TxnId;
import crashlab.engine.log.LogRecord;
import crashlab.engine.log.LogRecord.Abort;
import crashlab.engine.log.LogRecord.BeginCheckpoint;
import crashlab.engine.log.LogRecord.Clr;
import crashlab.engine.log.LogRecord.End;
import crashlab.engine.log.LogRecord.EndCheckpoint;
import crashlab.engine.log.LogRecord.TxnRecord;
import crashlab.engine.table.TxnEntry;
import crashlab.engine.table.TxnStatus;
import crashlab.replay.judge.Check;
import crashlab.replay.judge.History;
import crashlab.replay.judge.TxnHistory;
import crashlab.replay.judge.Violation;
import crashlab.replay.trace.Event;
import crashlab.replay.trace.Phase;

/**
 * Which records each pass of a restart may and must append. A record that the closing pass owes is charged to it alone,
 * so a later pass is free to make up for it.
 */
record RestartRecordsCheck(History history) implements Check.OfOneCall {
    @Override
    public void see(Event event) {
        if (history.phase() == Phase.STEP || history.phase() == Phase.OPEN) {
            return;
        } else if (event instanceof Event.Appended appended) {
            check(appended.record());
        } else if (event instanceof Event.Finished && history.phase() != Phase.UNDO_STEP) {
            finish();
        }
    }

    private void check(LogRecord record) {
        if (record instanceof BeginCheckpoint || record instanceof EndCheckpoint) {
            if (!isUndo()) {
                history.depart(AriesRules.RESTART_CHECKPOINT.broken(
                        history.call() + " takes no checkpoint", "it appended " + record));
            }
        } else if (record instanceof TxnRecord own && history.isOpen(own.txn()) && mayAppend(record)) {
            checkFate(own, history.txn(own.txn()));
        } else if (history.phase() == Phase.CLOSING_PASS) {
            throw AriesRules.CLOSING_PASS.broken("END or ABORT of a transaction in the table", record);
        } else if (isUndo()) {
            throw AriesRules.EXPECTED_RECORDS
                    .broken("a CLR or END of a loser that has not ended", record)
                    .hint("An undo is logged as a CLR, and an END is the very last record of a transaction.");
        } else {
            throw AriesRules.EXPECTED_RECORDS
                    .broken(history.call() + " appends nothing", "it appended " + record)
                    .hint("Rebuilding the tables and repeating history only read the log."
                            + " All that they do is in it already.");
        }
    }

    private boolean mayAppend(LogRecord record) {
        return record instanceof End || record instanceof Abort || (record instanceof Clr && isUndo());
    }

    private void checkFate(TxnRecord record, TxnHistory txn) {
        TxnStatus status = txn.row().status();
        boolean winner = status == TxnStatus.COMMITTING;
        boolean endsLoser = record instanceof End && !winner && !isUndo();
        if (winner && record instanceof Clr) {
            throw winnerLeft(record.txn(), "undo took it for a loser: " + record);
        } else if (winner
                ? record instanceof Abort
                : endsLoser && !txn.standingUpdates().isEmpty()) {
            throw AriesRules.CLOSING_PASS.broken(closing(record.txn(), status), record);
        } else if (history.phase() == Phase.ANALYSIS) {
            history.depart(AriesRules.RESTART_APPENDS
                    .broken("the scan appends nothing", "it appended " + record)
                    .hint("Until the scan is over, a later record may still change what is known."));
        } else if (endsLoser || (record instanceof Abort && status == TxnStatus.ABORTING)) {
            history.depart(AriesRules.RESTART_APPENDS.broken(closing(record.txn(), status), record));
        }
    }

    private void finish() {
        if (history.phase() == Phase.CLOSING_PASS) {
            history.openTxns().forEach(this::requireClosed);
        } else if (history.phase() == Phase.UNDO) {
            history.openTxns().forEach((txn, row) -> {
                if (row.status() == TxnStatus.COMMITTING) {
                    throw winnerLeft(txn, "it is still in the table when the restart is over");
                }
            });
        }
        // A recorded answer says better what the scan must find.
        if (history.phase() != Phase.ANALYSIS || history.expected().transactions() == null) {
            history.forgotten().stream()
                    .filter(txn -> !history.txn(txn).row().lastLsn().isNone())
                    .forEach(txn -> history.depart(AriesRules.LEAVES_WITH_END.broken(
                            "a row or an END for " + txn, "it has neither after " + history.call())));
        }
    }

    private void requireClosed(TxnId txn, TxnEntry row) {
        if (row.status() != TxnStatus.ABORTING) {
            history.depart((row.status() == TxnStatus.COMMITTING ? AriesRules.WINNER_END : AriesRules.LOSER_ABORT)
                    .broken(closing(txn, row.status()), "no record of " + txn + " was appended"));
        }
    }

    /** Undo may count on a table of losers, so this is the fault of the pass that had to end the winners. */
    private Violation winnerLeft(TxnId winner, String actual) {
        boolean afterRedo = history.waives(AriesRules.WINNER_END);
        return AriesRules.CLOSING_PASS
                .broken(winner + " has committed, and has its END before undo begins", actual)
                .hint(
                        afterRedo
                                ? "The closing pass has left this winner in the table, so redo must end it."
                                : "The closing pass must end each winner, and take it out of the table.")
                .blaming((afterRedo ? Aries.REDO : Aries.ANALYSIS).name());
    }

    private String closing(TxnId txn, TxnStatus status) {
        String record = switch (status) {
            case COMMITTING -> "END";
            case RUNNING -> history.waives(AriesRules.LOSER_ABORT) ? "no END" : "ABORT";
            case ABORTING -> isUndo() ? "a CLR or END" : "no record";
        };
        return record + " for " + txn + ", which is " + status;
    }

    private boolean isUndo() {
        return history.phase() == Phase.UNDO || history.phase() == Phase.UNDO_STEP;
    }
}
