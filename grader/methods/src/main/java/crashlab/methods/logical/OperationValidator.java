package crashlab.methods.logical;

import static crashlab.replay.scenario.Impossibility.require;

import crashlab.engine.Lsn;
import crashlab.engine.TxnId;
import crashlab.engine.log.ClassicRecord.Aborted;
import crashlab.engine.log.ClassicRecord.Committed;
import crashlab.engine.log.ClassicRecord.Compensation;
import crashlab.engine.log.ClassicRecord.OfPage;
import crashlab.engine.log.ClassicRecord.OpAbort;
import crashlab.engine.log.ClassicRecord.OpBegin;
import crashlab.engine.log.ClassicRecord.OpEnd;
import crashlab.engine.log.ClassicRecord.Redoable;
import crashlab.engine.log.ClassicRecord.SlotCompensation;
import crashlab.engine.log.LogEntry;
import crashlab.engine.log.LogRecord;
import crashlab.engine.log.LogRecord.TxnRecord;
import crashlab.engine.records.Operation;
import crashlab.methods.classic.ClassicLogOrder;
import crashlab.methods.classic.LogFacts;
import crashlab.replay.method.LogFault;
import crashlab.replay.method.Policy;
import crashlab.replay.method.RecordType;
import crashlab.replay.scenario.ChangesByPage;
import crashlab.replay.scenario.Impossibility;
import crashlab.replay.scenario.InitialState;
import crashlab.replay.scenario.LocksInLog;
import crashlab.replay.scenario.LoggedWrite;
import crashlab.replay.scenario.Scenario;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Refuses a given log whose operations, CLRs or pages do not fit together. */
final class OperationValidator {
    private final InitialState initial;
    private final ChangesByPage pages;
    private final int pageSize;
    private final RecordFileValidator file;
    private final LocksInLog locks = new LocksInLog();
    /** The check of each finished operation, by the LSN of its first update. */
    private final Map<Lsn, Runnable> finished = new HashMap<>();

    private final Map<TxnId, StandingWork> work = new HashMap<>();
    private final Set<TxnId> inAnOperation = new HashSet<>();
    private final ClassicLogOrder order;

    OperationValidator(Scenario scenario, Policy policy) {
        order = new ClassicLogOrder(policy, LogFault.OF_SCENARIOS);
        initial = scenario.initial();
        pageSize = scenario.setup().pageSize();
        pages = new ChangesByPage(scenario);
        file = new RecordFileValidator(scenario);
    }

    void requirePossible() {
        initial.log().forEach(this::read);
        for (LogEntry entry : initial.log()) {
            finished.getOrDefault(entry.lsn(), () -> {}).run();
            if (entry.record() instanceof OfPage change) {
                file.take(entry.lsn(), change);
            } else if (entry.record() instanceof Committed || entry.record() instanceof Aborted) {
                file.release(((TxnRecord) entry.record()).txn());
            }
        }
        pages.requireValuesAgree(true);
        Lsn checkpoint = new LogFacts(initial.log()).checkpoint();
        pages.firstMissing().forEach((page, missing) -> {
            if (missing.isBefore(checkpoint)) {
                throw Impossibility.ofDisk(
                        initial,
                        page,
                        checkpoint,
                        "the checkpoint at " + checkpoint + " has put the change at " + missing + " on disk");
            }
        });
    }

    private void read(LogEntry entry) {
        if (!(entry.record() instanceof TxnRecord record)) {
            return;
        }

        StandingWork standing = work.computeIfAbsent(record.txn(), unused -> new StandingWork());
        requireAllowed(entry.lsn(), record, standing);

        List<LogEntry> dropped = standing.take(entry);
        List<LogEntry> updates = (record instanceof Committed ? standing.entries() : dropped)
                .stream().filter(each -> each.record() instanceof OfPage).toList();
        updates.forEach(update -> locks.release(write(update)));
        if (record instanceof OfPage) {
            pages.add(write(entry));
            if (dropped.isEmpty()) {
                locks.take(write(entry));
            }
        } else if (record instanceof OpEnd end) {
            note(end.undo().inverse(), updates, entry);
        } else if (record instanceof OpAbort) {
            note(((OpEnd) dropped.get(0).record()).undo(), updates, entry);
        }
    }

    private void note(Operation operation, List<LogEntry> updates, LogEntry closing) {
        List<OfPage> done = updates.stream().map(each -> (OfPage) each.record()).toList();
        finished.put(
                (updates.isEmpty() ? closing : updates.get(0)).lsn(),
                () -> file.expect(((TxnRecord) closing.record()).txn(), operation, done, closing.lsn()));
    }

    /** An edit holds its whole page. */
    private LoggedWrite write(LogEntry entry) {
        OfPage record = (OfPage) entry.record();
        return record instanceof Redoable
                ? LoggedWrite.of(entry.lsn(), record)
                : new LoggedWrite(entry.lsn(), record.txn(), record.page(), 0, pageSize, null, null);
    }

    private void requireAllowed(Lsn lsn, TxnRecord record, StandingWork standing) {
        TxnId txn = record.txn();
        Optional<LogRecord> newest = standing.newest().map(LogEntry::record);
        if (record instanceof OpBegin || record instanceof Committed) {
            require(!inAnOperation.contains(txn), lsn, () -> txn + " has an unfinished operation");
        }
        if (record instanceof OpBegin begin) {
            order.addOperation(lsn, RecordType.OPBEGIN, txn.toString(), "O" + begin.operation());
            inAnOperation.add(txn);
        } else if (record instanceof OpEnd end) {
            order.addOperation(lsn, RecordType.OPEND, txn.toString(), "O" + end.operation());
            inAnOperation.remove(txn);
        } else if (record instanceof OpAbort abort) {
            require(
                    standing.entries().stream()
                            .map(LogEntry::record)
                            .filter(OpEnd.class::isInstance)
                            .findFirst()
                            .filter(end -> ((OpEnd) end).operation() == abort.operation())
                            .isPresent(),
                    lsn,
                    () -> "that is not the newest finished operation of " + txn + " that has no OPABORT");
        } else if (record instanceof Compensation || record instanceof SlotCompensation) {
            require(
                    newest.flatMap(LogicalUndoCheck::clrFor).equals(Optional.of(record)),
                    lsn,
                    () -> "it does not undo the newest update of " + txn + " that has no CLR yet");
        } else if (record instanceof Aborted) {
            require(newest.isEmpty(), lsn, () -> txn + " has not undone '" + newest.orElseThrow() + "'");
        }
    }
}
