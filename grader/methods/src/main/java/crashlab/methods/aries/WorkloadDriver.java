package crashlab.methods.aries;

import crashlab.engine.TxnId;
import crashlab.engine.db.Database;
import crashlab.engine.db.Transaction;
import crashlab.replay.run.RecordingLog;
import crashlab.replay.scenario.Step;
import java.util.HashMap;
import java.util.Map;

/** Plays the steps of transactions, flushes and checkpoints on an engine. */
final class WorkloadDriver {
    private final Database database;
    private final RecordingLog log;
    private final Map<TxnId, Transaction> transactions = new HashMap<>();

    WorkloadDriver(Database database, RecordingLog log) {
        this.database = database;
        this.log = log;
    }

    void perform(Step step) {
        if (step instanceof Step.OfTxn ofTxn) {
            perform(ofTxn, transactions.computeIfAbsent(ofTxn.txn(), database::begin));
        } else if (step instanceof Step.FlushPage flush) {
            database.pool().flush(flush.page());
        } else if (step instanceof Step.Checkpoint call) {
            switch (call) {
                case BEGIN -> database.forward().beginCheckpoint();
                case SNAPSHOT -> database.forward().snapshotTables();
                case END -> database.forward().endCheckpoint();
            }
        } else {
            log.flushAll();
        }
    }

    private static void perform(Step.OfTxn step, Transaction txn) {
        if (step instanceof Step.Write write) {
            txn.write(write.page(), write.offset(), write.bytes());
        } else if (step instanceof Step.Savepoint savepoint) {
            txn.savepoint(savepoint.name());
        } else if (step instanceof Step.RollbackTo rollback) {
            txn.rollbackTo(rollback.name());
        } else if (step instanceof Step.Commit) {
            txn.commit();
        } else if (step instanceof Step.Abort) {
            txn.abort();
        } else if (step instanceof Step.End) {
            txn.end();
        }
    }
}
