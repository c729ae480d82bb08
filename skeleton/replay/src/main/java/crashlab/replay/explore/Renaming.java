package crashlab.replay.explore;

import crashlab.engine.Bytes;
import crashlab.engine.PageId;
import crashlab.engine.TxnId;
import crashlab.replay.scenario.Scenario;
import crashlab.replay.scenario.Step;
import java.util.HashMap;
import java.util.Map;

/** Numbers a script's transactions, pages and savepoints from 1, in the order in which they appear. */
final class Renaming {
    private final Map<TxnId, TxnId> txns = new HashMap<>();
    private final Map<PageId, PageId> pages = new HashMap<>();
    private final Map<String, String> savepoints = new HashMap<>();
    private final Map<Integer, Integer> offsets = new HashMap<>();
    private final Map<Bytes, Bytes> records = new HashMap<>();
    private final boolean singleBytes;
    private int writes;

    private Renaming(boolean singleBytes) {
        this.singleBytes = singleBytes;
    }

    /** With {@code singleBytes}, each write also becomes one small number at a small offset. */
    static Scenario tidy(Scenario script, boolean singleBytes) {
        return script.withSteps(
                script.steps().stream().map(new Renaming(singleBytes)::rename).toList());
    }

    private Step rename(Step step) {
        if (step instanceof Step.FlushPage flush) {
            return new Step.FlushPage(page(flush.page()));
        }
        if (!(step instanceof Step.OfTxn ofTxn)) {
            return step;
        }
        TxnId txn = txns.computeIfAbsent(ofTxn.txn(), unused -> new TxnId(txns.size() + 1L));
        if (step instanceof Step.Write write) {
            int offset =
                    singleBytes ? offsets.computeIfAbsent(write.offset(), unused -> offsets.size()) : write.offset();
            return new Step.Write(
                    txn,
                    page(write.page()),
                    offset,
                    singleBytes ? Bytes.of((byte) (1 + writes++ % 255)) : write.bytes());
        } else if (step instanceof Step.Operate operate) {
            return new Step.Operate(
                    txn,
                    operate.inserts(),
                    records.computeIfAbsent(operate.record(), unused -> Bytes.of((byte) (records.size() + 1))));
        } else if (step instanceof Step.Savepoint savepoint) {
            return new Step.Savepoint(txn, savepoint(savepoint.name()));
        } else if (step instanceof Step.RollbackTo rollback) {
            return new Step.RollbackTo(txn, savepoint(rollback.name()));
        } else if (step instanceof Step.Commit) {
            return new Step.Commit(txn);
        }
        return step instanceof Step.Abort ? new Step.Abort(txn) : new Step.End(txn);
    }

    private PageId page(PageId old) {
        return pages.computeIfAbsent(old, unused -> new PageId(pages.size() + 1));
    }

    private String savepoint(String old) {
        return savepoints.computeIfAbsent(old, unused -> "s" + (savepoints.size() + 1));
    }
}
