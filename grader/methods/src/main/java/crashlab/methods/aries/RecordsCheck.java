package crashlab.methods.aries;

import crashlab.engine.Bytes;
import crashlab.engine.Lsn;
import crashlab.engine.TxnId;
import crashlab.engine.log.LogRecord;
import crashlab.engine.log.LogRecord.Abort;
import crashlab.engine.log.LogRecord.BeginCheckpoint;
import crashlab.engine.log.LogRecord.Clr;
import crashlab.engine.log.LogRecord.Commit;
import crashlab.engine.log.LogRecord.End;
import crashlab.engine.log.LogRecord.EndCheckpoint;
import crashlab.engine.log.LogRecord.TxnRecord;
import crashlab.engine.log.LogRecord.Update;
import crashlab.replay.judge.Check;
import crashlab.replay.judge.History;
import crashlab.replay.scenario.Step;
import crashlab.replay.trace.Event;
import crashlab.replay.trace.Phase;
import java.util.Map;
import java.util.Optional;

/** Which records each call of forward processing may and must append. */
record RecordsCheck(History history) implements Check.OfOneCall {
    @Override
    public void see(Event event) {
        if (event instanceof Event.Appended appended
                && (history.phase() == Phase.STEP || history.phase() == Phase.OPEN)) {
            checkInStep(appended.record());
        } else if (event instanceof Event.Finished
                && history.phase() == Phase.STEP
                && history.appendedInCall().isEmpty()) {
            required().ifPresent(record -> {
                throw AriesRules.EXPECTED_RECORDS.broken(
                        history.call() + " appends " + kindOf(record), "it appended nothing");
            });
        }
    }

    private void checkInStep(LogRecord record) {
        Step step = history.step();
        boolean first = history.appendedInCall().isEmpty();
        Optional<LogRecord> required = first ? required() : Optional.empty();
        boolean rollingBack = step instanceof Step.RollbackTo || (step instanceof Step.Abort && !first);
        if (rollingBack
                ? !(record instanceof Clr)
                : required.filter(wanted -> wanted.getClass() == record.getClass())
                        .isEmpty()) {
            String wanted = required.map(RecordsCheck::kindOf)
                    .orElse(rollingBack ? "only CLRs from here on" : first ? "nothing" : "nothing more");
            throw AriesRules.EXPECTED_RECORDS.broken(history.call() + " appends " + wanted, "it appended " + record);
        }
        if (record instanceof TxnRecord ofTxn
                && step instanceof Step.OfTxn own
                && !ofTxn.txn().equals(own.txn())) {
            throw AriesRules.EXPECTED_RECORDS.broken("a record of " + own.txn(), record);
        }
        if (record instanceof Update update && required.orElseThrow() instanceof Update wanted) {
            // The prevLSN has a rule of its own.
            if (!wanted.equals(new Update(
                    update.txn(), wanted.prevLsn(), update.page(), update.offset(), update.before(), update.after()))) {
                throw AriesRules.UPDATE_RECORD.broken(wanted, update);
            }
        }
    }

    /** The record that the current step must append first. */
    private Optional<LogRecord> required() {
        Step step = history.step();
        if (step == Step.Checkpoint.BEGIN || step == Step.Checkpoint.END) {
            return Optional.of(
                    step == Step.Checkpoint.BEGIN ? new BeginCheckpoint() : new EndCheckpoint(Map.of(), Map.of()));
        }
        if (!(step instanceof Step.OfTxn ofTxn)) {
            return Optional.empty();
        }
        TxnId txn = ofTxn.txn();
        Lsn prev = history.txn(txn).row().lastLsn();
        if (step instanceof Step.Write write) {
            Bytes before = history.page(write.page()).logged().data().slice(write.offset(), write.length());
            return Optional.of(new Update(txn, prev, write.page(), write.offset(), before, write.bytes()));
        } else if (step instanceof Step.Commit) {
            return Optional.of(new Commit(txn, prev));
        } else if (step instanceof Step.Abort) {
            return Optional.of(new Abort(txn, prev));
        }
        return step instanceof Step.End ? Optional.of(new End(txn, prev)) : Optional.empty();
    }

    /** The word that the record is printed with, such as COMMIT. */
    private static String kindOf(LogRecord record) {
        return record.toString().split(" ", 2)[0];
    }
}
