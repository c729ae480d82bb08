package crashlab.methods.aries;

import crashlab.engine.Lsn;
import crashlab.engine.PageId;
import crashlab.engine.TxnId;
import crashlab.engine.log.LogCodec;
import crashlab.engine.log.LogRecord.BeginCheckpoint;
import crashlab.engine.log.LogRecord.EndCheckpoint;
import crashlab.engine.table.TxnEntry;
import crashlab.replay.devices.DeviceOp;
import crashlab.replay.judge.Check;
import crashlab.replay.judge.History;
import crashlab.replay.judge.TxnHistory;
import crashlab.replay.scenario.Step;
import crashlab.replay.trace.Event;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** A checkpoint's tables, row by row, and its master record. */
final class CheckpointCheck implements Check {
    private final History history;
    // The pages that have left the table since the call in which this checkpoint began.
    private final Set<PageId> writtenMeanwhile = new HashSet<>();
    private final Map<Lsn, Lsn> endsByBegin = new HashMap<>();
    private Lsn begin = Lsn.NONE;
    private Lsn end = Lsn.NONE;

    CheckpointCheck(History history) {
        this.history = history;
    }

    @Override
    public void see(Event event) {
        if (event instanceof Event.Appended appended) {
            if (appended.record() instanceof BeginCheckpoint) {
                begin = history.storage().lsnOf(appended);
                end = Lsn.NONE;
            } else if (appended.record() instanceof EndCheckpoint tables) {
                if (begin.isNone() || !end.isNone()) {
                    throw AriesRules.EXPECTED_RECORDS.broken("BEGIN_CHECKPOINT comes first", tables);
                }
                end = history.storage().lsnOf(appended);
                endsByBegin.put(begin, end);
                checkTransactions(tables.transactions());
                checkDirtyPages(tables.dirtyPages());
            }
        } else if (event instanceof Event.Began && (begin.isNone() || !end.isNone())) {
            writtenMeanwhile.clear();
        } else if (event instanceof Event.PageRow row && row.recLsn() == null) {
            writtenMeanwhile.add(row.page());
        } else if (event instanceof Event.MasterSet set) {
            checkMaster(set.checkpoint());
        } else if (event instanceof Event.Device device && device.op() instanceof DeviceOp.MasterWrite write) {
            checkMaster(LogCodec.decodeMaster(write.block().toArray()));
        } else if (event instanceof Event.Finished
                && history.step() == Step.Checkpoint.END
                && !history.storage().durableMaster().equals(begin)) {
            history.depart(AriesRules.CHECKPOINT_DURABLE.broken(
                    "a crash now leaves the master record at " + begin,
                    "it leaves " + history.storage().durableMaster()));
        }
    }

    private void checkTransactions(Map<TxnId, TxnEntry> rows) {
        history.openTxns().forEach((txn, row) -> {
            if (!rows.containsKey(txn) && !history.txn(txn).lastLsnBefore(begin).isNone()) {
                throw AriesRules.CHECKPOINT_TABLES.broken(
                        "a row for " + txn + ", which is " + row.status(), "it is left out");
            }
        });
        rows.forEach((txn, row) -> {
            TxnHistory known = history.txn(txn);
            boolean endedBefore = known.ended() && known.row().lastLsn().isBefore(begin);
            if (endedBefore || !known.hadRow(row) || row.lastLsn().isBefore(known.lastLsnBefore(begin))) {
                throw AriesRules.CHECKPOINT_TABLES.broken(
                        endedBefore
                                ? "no row for " + txn + ", which has ended"
                                : "a row that " + txn + " has had since the BEGIN at " + begin + ", such as "
                                        + known.row(),
                        txn + ":" + row);
            }
        });
    }

    // A page's first unwritten change only ever moves forward, so its value now bounds every earlier moment.
    private void checkDirtyPages(Map<PageId, Lsn> rows) {
        for (PageId page : history.pages().keySet()) {
            Lsn recLsn = rows.get(page);
            firstUnwritten(page).ifPresent(first -> {
                if (recLsn == null ? first.isBefore(begin) : recLsn.isAfter(first)) {
                    throw AriesRules.CHECKPOINT_TABLES.broken(
                            page + ":" + first, recLsn == null ? "it is left out" : page + ":" + recLsn);
                }
            });
        }
        rows.forEach(this::checkRow);
    }

    // Analysis alone is given no disk, and its table is judged by the recorded answer.
    private Optional<Lsn> firstUnwritten(PageId page) {
        return history.expected().dirtyPages() == null
                ? history.firstUnwritten(page)
                : Optional.ofNullable(history.dirtyPageTable().get(page));
    }

    private void checkRow(PageId page, Lsn recLsn) {
        Lsn inTable = history.dirtyPageTable().get(page);
        if (recLsn.equals(inTable)) {
            return;
        } else if (!PageCheck.canStartRedo(history, recLsn)) {
            throw AriesRules.CHECKPOINT_TABLES.broken("a recLSN that is a change to " + page, page + ":" + recLsn);
        } else if (writtenMeanwhile.contains(page)) {
            return;
        }
        if (inTable == null || !PageCheck.changes(history, recLsn, page)) {
            history.depart(AriesRules.EXACT_DIRTY_PAGES.broken(
                    inTable == null
                            ? "no row for " + page + ", which has not been dirty since the BEGIN at " + begin
                            : page + ":" + inTable,
                    page + ":" + recLsn));
        }
    }

    private void checkMaster(Lsn named) {
        Lsn itsEnd = endsByBegin.get(named);
        if (itsEnd == null && !named.equals(begin)) {
            throw AriesRules.CHECKPOINT_MASTER.broken(
                    "the master record names the BEGIN at " + begin, "it names " + named);
        }
        if (itsEnd == null || itsEnd.isAfter(history.storage().durableLsn())) {
            throw AriesRules.CHECKPOINT_MASTER.broken(
                    "END_CHECKPOINT is durable first",
                    "the master record was written while " + history.storage().durability());
        }
    }
}
