package crashlab.methods.aries;

import crashlab.engine.Bytes;
import crashlab.engine.Lsn;
import crashlab.engine.PageId;
import crashlab.engine.TxnId;
import crashlab.engine.buffer.Page;
import crashlab.engine.recovery.ForwardProcessing;
import crashlab.replay.run.RecordingLog;

/** Stands in for forward processing while a restart pass runs alone. No transaction can run on it. */
record WriteAheadOnly(RecordingLog log) implements ForwardProcessing {

    @Override
    public void beforePageWrite(PageId page, Lsn pageLsn) {
        log.flushAll();
    }

    @Override
    public void update(TxnId txn, Page page, int offset, Bytes after) {
        throw restartOnly();
    }

    @Override
    public void commit(TxnId txn) {
        throw restartOnly();
    }

    @Override
    public void abort(TxnId txn) {
        throw restartOnly();
    }

    @Override
    public void end(TxnId txn) {
        throw restartOnly();
    }

    @Override
    public void rollbackTo(TxnId txn, Lsn savepoint) {
        throw restartOnly();
    }

    @Override
    public void beginCheckpoint() {
        throw restartOnly();
    }

    @Override
    public void snapshotTables() {
        throw restartOnly();
    }

    @Override
    public void endCheckpoint() {
        throw restartOnly();
    }

    private static IllegalStateException restartOnly() {
        return new IllegalStateException("this engine was built to run a restart pass only");
    }
}
