package crashlab.writtenlogs.aries;

import crashlab.engine.Lsn;
import crashlab.engine.TxnId;
import crashlab.engine.log.LogEntry;
import crashlab.engine.log.LogRecord;
import crashlab.engine.log.LogRecord.Clr;
import crashlab.engine.log.LogRecord.EndCheckpoint;
import crashlab.engine.log.LogRecord.TxnRecord;
import crashlab.methods.aries.Aries;
import crashlab.replay.explore.Reference;
import crashlab.replay.method.RecoveryMethod;
import crashlab.replay.scenario.Setup;
import crashlab.replay.scenario.Step;
import crashlab.replay.scenario.Tables;
import crashlab.replay.trace.Event;
import crashlab.replay.trace.Run;
import crashlab.replay.trace.Stable;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/** Runs the reference's restart on what a crash left, with a pool that never has to evict. */
final class ReferenceRestart {
    private ReferenceRestart() {}

    static List<Event> events(Stable start) {
        Setup setup = new Setup(
                new Aries(),
                Aries.RECOVERY_TEST,
                start.disk().pages().size() + Setup.MIN_POOL_FRAMES,
                start.disk().pageSize(),
                false);
        Stable whole = new Stable(start.disk(), withStandIns(start.log()), start.master());
        return Reference.events(
                (RecoveryMethod) setup.method(),
                new Run(setup, whole, Tables.EMPTY, List.of(new Step.Restart()), 0, true));
    }

    /**
     * The reference must find a record at each LSN that it is sent to. One that was cut off is stood in for by a
     * START, which redo passes over. The explanation stops where undo reads one.
     */
    private static List<LogEntry> withStandIns(List<LogEntry> log) {
        SortedMap<Lsn, TxnId> wanted = new TreeMap<>();
        for (LogEntry entry : log) {
            if (entry.record() instanceof TxnRecord record) {
                wanted.put(record instanceof Clr clr ? clr.undoNext() : record.prevLsn(), record.txn());
            } else if (entry.record() instanceof EndCheckpoint tables) {
                tables.transactions().forEach((txn, row) -> wanted.put(row.lastLsn(), txn));
                tables.dirtyPages().values().forEach(recLsn -> wanted.putIfAbsent(recLsn, new TxnId(0)));
            }
        }
        List<LogEntry> whole = new ArrayList<>();
        wanted.forEach((lsn, txn) -> {
            if (!lsn.isNone() && lsn.isBefore(log.get(0).lsn())) {
                whole.add(new LogEntry(lsn, new LogRecord.Start(txn)));
            }
        });
        whole.addAll(log);
        return whole;
    }
}
