package crashlab.methods.aries;

import crashlab.engine.Lsn;
import crashlab.engine.TxnId;
import crashlab.engine.log.LogEntry;
import crashlab.engine.log.LogRecord;
import crashlab.engine.log.LogRecord.Clr;
import crashlab.engine.log.LogRecord.End;
import crashlab.engine.log.LogRecord.Update;
import crashlab.replay.judge.Check;
import crashlab.replay.judge.History;
import crashlab.replay.scenario.Step;
import crashlab.replay.trace.Event;
import crashlab.replay.trace.Phase;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** Every CLR, in a rollback or in undo: that it is due, that it is next, and that its fields are right. */
record CompensationCheck(History history) implements Check.OfOneCall {
    @Override
    public void see(Event event) {
        if (event instanceof Event.Appended appended) {
            if (appended.record() instanceof Clr clr) {
                check(clr);
            } else if (appended.record() instanceof End end
                    && history.losers().contains(end.txn())
                    && history.phase() != Phase.STEP) {
                newest(end.txn()).ifPresent(left -> {
                    throw AriesRules.LOSERS_END.broken("a CLR for " + left, end);
                });
            }
        } else if (event instanceof Event.Finished) {
            finish();
        }
    }

    private void check(Clr clr) {
        Optional<LogEntry> due = history.losers().contains(clr.txn()) && history.phase() != Phase.STEP
                ? newest(clr.txn()).or(this::due)
                : due();
        Optional<LogRecord> named = history.storage().recordAt(clr.undoes());
        if (due.isPresent()
                && restores(clr, due.get())
                && (due.get().lsn().equals(clr.undoes()) || !restoresNamed(clr, named))) {
            checkFields(clr, due.get());
            LogEntry inTurn = due().orElseThrow();
            if (!inTurn.lsn().equals(clr.undoes())) {
                history.depart(AriesRules.UNDO_ORDER.broken("a CLR for " + inTurn, clr));
            }
            return;
        }
        String wanted = due.map(entry -> "a CLR for " + entry).orElse("no more CLRs");
        Update standing = history.txn(clr.txn()).standingUpdates().get(clr.undoes());
        boolean undoneBefore = standing == null
                && named.orElse(clr) instanceof Update update
                && update.txn().equals(clr.txn());
        if (undoneBefore || named.filter(Clr.class::isInstance).isPresent()) {
            throw AriesRules.UNDO_ONCE.broken(
                    wanted, clr + ", but " + clr.undoes() + (undoneBefore ? " is undone already" : " is a CLR"));
        } else if (standing != null && !clr.undoes().isAfter(savepoint())) {
            throw AriesRules.ROLLBACK_EXTENT.broken(wanted + "; the savepoint is at " + savepoint(), clr);
        } else if (standing != null && !clr.undoes().equals(due.orElseThrow().lsn())) {
            throw AriesRules.NEWEST_FIRST.broken(wanted, clr);
        } else {
            throw AriesRules.CLR_FIELDS.broken(
                    due.map(entry -> proper(entry).toString()).orElse(wanted), clr);
        }
    }

    private void checkFields(Clr clr, LogEntry due) {
        Clr proper = proper(due);
        if (!clr.undoes().equals(proper.undoes())) {
            throw AriesRules.CLR_FIELDS.broken(proper, clr).hint("undoes is the LSN of the update itself.");
        }
        if (clr.undoNext().equals(proper.undoNext())) {
            return;
        } else if (!leadsToNextUpdate(clr)) {
            throw AriesRules.CLR_UNDO_NEXT.broken(proper, clr);
        }
        history.depart(AriesRules.UNDO_NEXT_IS_PREV.broken(proper, clr));
    }

    /** Whether a rollback that went on from the undoNext would come to the right update, or to none if none is left. */
    private boolean leadsToNextUpdate(Clr clr) {
        Lsn from = clr.undoes();
        Lsn next = clr.undoNext();
        while (next.isBefore(from)
                && history.storage().recordAt(next).orElse(null) instanceof Clr earlier
                && earlier.txn().equals(clr.txn())) {
            from = next;
            next = earlier.undoNext();
        }
        return next.equals(Objects.requireNonNullElse(
                history.txn(clr.txn()).standingUpdates().lowerKey(clr.undoes()), Lsn.NONE));
    }

    private Clr proper(LogEntry due) {
        Update update = (Update) due.record();
        Lsn prev = history.txn(update.txn()).row().lastLsn();
        return new Clr(
                update.txn(), prev, update.page(), update.offset(), update.before(), due.lsn(), update.prevLsn());
    }

    private static boolean restoresNamed(Clr clr, Optional<LogRecord> named) {
        return named.isPresent() && restores(clr, new LogEntry(clr.undoes(), named.get()));
    }

    private static boolean restores(Clr clr, LogEntry entry) {
        return entry.record() instanceof Update update
                && update.txn().equals(clr.txn())
                && update.page().equals(clr.page())
                && update.offset() == clr.offset()
                && update.before().equals(clr.after());
    }

    private void finish() {
        Step step = history.step();
        if (step instanceof Step.Abort || step instanceof Step.RollbackTo) {
            due().ifPresent(left -> {
                throw AriesRules.ROLLBACK_EXTENT
                        .broken("a CLR for " + left, history.call() + " returned without one")
                        .hint("A rollback goes on past an ABORT and past the CLRs of an"
                                + " earlier rollback, all the way to its savepoint.");
            });
        } else if (history.phase() == Phase.UNDO && !history.openTxns().isEmpty()) {
            String wanted = due().map(left -> "a CLR for " + left)
                    .orElse("END for " + history.openTxns().firstKey());
            throw AriesRules.LOSERS_END.broken(wanted, "undo returned without it");
        }
    }

    /** The update that the next CLR must undo. */
    private Optional<LogEntry> due() {
        if (history.step() instanceof Step.OfTxn step) {
            return newest(step.txn()).filter(entry -> entry.lsn().isAfter(savepoint()));
        }
        return history.losers().newestUpdate();
    }

    private Optional<LogEntry> newest(TxnId txn) {
        Map.Entry<Lsn, Update> last = history.txn(txn).standingUpdates().lastEntry();
        return last == null ? Optional.empty() : Optional.of(new LogEntry(last.getKey(), last.getValue()));
    }

    private Lsn savepoint() {
        return history.step() instanceof Step.RollbackTo rollback
                ? history.txn(rollback.txn()).savepoint(rollback.name())
                : Lsn.NONE;
    }
}
