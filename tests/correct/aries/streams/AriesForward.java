package crashlab.aries;

import crashlab.engine.Bytes;
import crashlab.engine.Lsn;
import crashlab.engine.PageId;
import crashlab.engine.TxnId;
import crashlab.engine.buffer.Page;
import crashlab.engine.log.LogRecord.Abort;
import crashlab.engine.log.LogRecord.BeginCheckpoint;
import crashlab.engine.log.LogRecord.Commit;
import crashlab.engine.log.LogRecord.EndCheckpoint;
import crashlab.engine.log.LogRecord.Update;
import crashlab.engine.recovery.ForwardProcessing;
import crashlab.engine.recovery.RecoveryContext;
import crashlab.engine.table.TxnEntry;
import crashlab.engine.table.TxnStatus;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;

/** Copies the tables as the checkpoint begins, in no particular order. */
public final class AriesForward implements ForwardProcessing {
    private record Checkpoint(Lsn begin, Map<TxnId, TxnEntry> transactions, Map<PageId, Lsn> pages) {}

    private final RecoveryContext context;
    private final Journal journal;
    private final Deque<Checkpoint> open = new ArrayDeque<>();

    public AriesForward(RecoveryContext context) {
        this.context = context;
        this.journal = new Journal(context);
    }

    @Override
    public void update(TxnId txn, Page page, int offset, Bytes after) {
        Lsn lsn = journal.chain(
                txn, prev -> new Update(txn, prev, page.id(), offset, page.read(offset, after.length()), after));
        context.dirtyPages().putIfAbsent(page.id(), lsn);
        page.setPageLsn(lsn);
        page.write(offset, after);
    }

    @Override
    public void beforePageWrite(PageId page, Lsn pageLsn) {
        if (context.log().flushedLsn().isBefore(pageLsn)) {
            context.log().flush(pageLsn);
        }
    }

    @Override
    public void commit(TxnId txn) {
        context.transactions().setStatus(txn, TxnStatus.COMMITTING);
        context.log().flush(journal.chain(txn, prev -> new Commit(txn, prev)));
    }

    @Override
    public void abort(TxnId txn) {
        journal.chain(txn, prev -> new Abort(txn, prev));
        rollbackTo(txn, Lsn.NONE);
        context.transactions().setStatus(txn, TxnStatus.ABORTING);
    }

    @Override
    public void end(TxnId txn) {
        journal.end(txn);
    }

    @Override
    public void rollbackTo(TxnId txn, Lsn savepoint) {
        journal.undoAfter(savepoint, txn::equals);
    }

    @Override
    public void beginCheckpoint() {
        Lsn begin = context.log().append(new BeginCheckpoint());
        open.push(new Checkpoint(
                begin,
                Map.copyOf(context.transactions().snapshot()),
                new HashMap<>(context.dirtyPages().snapshot())));
    }

    @Override
    public void snapshotTables() {
        System.err.println("the tables were copied at " + open.element().begin());
    }

    @Override
    public void endCheckpoint() {
        Checkpoint checkpoint = open.pop();
        context.log().flush(context.log().append(new EndCheckpoint(checkpoint.transactions(), checkpoint.pages())));
        context.log().writeMaster(checkpoint.begin());
    }
}
