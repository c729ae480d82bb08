package crashlab.methods.logical;

import crashlab.engine.Lsn;
import crashlab.engine.TxnId;
import crashlab.engine.log.ClassicRecord;
import crashlab.engine.log.ClassicRecord.Aborted;
import crashlab.engine.log.ClassicRecord.Change;
import crashlab.engine.log.ClassicRecord.Compensation;
import crashlab.engine.log.ClassicRecord.OpAbort;
import crashlab.engine.log.ClassicRecord.OpEnd;
import crashlab.engine.log.ClassicRecord.SlotChange;
import crashlab.engine.log.ClassicRecord.SlotCompensation;
import crashlab.engine.log.LogEntry;
import crashlab.engine.log.LogRecord;
import crashlab.engine.log.LogRecord.TxnRecord;
import crashlab.methods.classic.ClassicRules;
import crashlab.methods.classic.LogFacts;
import crashlab.replay.judge.Check;
import crashlab.replay.judge.History;
import crashlab.replay.judge.Rule;
import crashlab.replay.scenario.Step;
import crashlab.replay.trace.Event;
import crashlab.replay.trace.Phase;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Every record of a rollback, in an abort or in undo: that it is next, and that its fields are right. */
final class LogicalUndoCheck implements Check {
    private final History history;
    private final LogFacts facts;
    private final LoggedPages pages;
    private final Set<TxnId> open = new TreeSet<>();
    private final Deque<LogRecord> due = new ArrayDeque<>();
    private final Map<TxnId, StandingWork> work = new HashMap<>();
    // What each open transaction has to undo first. Only its own undo changes that.
    private final NavigableMap<Lsn, LogEntry> newest = new TreeMap<>();
    private @Nullable LogEntry target;

    LogicalUndoCheck(History history, LogFacts facts, LoggedPages pages) {
        this.history = history;
        this.facts = facts;
        this.pages = pages;
    }

    @Override
    public void see(Event event) {
        if (event instanceof Event.Began began) {
            if (began.phase() == Phase.UNDO) {
                facts.losers().forEach(this::open);
            } else if (began.phase() == Phase.STEP
                    && history.run().steps().get(began.step()) instanceof Step.Abort abort) {
                open(abort.txn());
            }
        } else if (history.phase() != Phase.UNDO && !(history.step() instanceof Step.Abort)) {
            return;
        } else if (event instanceof Event.Appended appended) {
            check(appended.record());
        } else if (event instanceof Event.Finished && !open.isEmpty()) {
            throw ClassicRules.LOSERS_CLOSED
                    .broken(new Aborted(open.iterator().next()), history.call() + " returned without it")
                    .hint("An abort and a restart both end a rollback with its ABORT.");
        }
    }

    private void check(LogRecord record) {
        if (!(record instanceof ClassicRecord.OfTxn own) || !open.contains(own.txn())) {
            throw ClassicRules.EXPECTED_RECORDS.broken(
                    open.isEmpty() ? "nothing after the last ABORT" : "a record of " + open, "it appended " + record);
        }
        if (record instanceof Aborted && workOf(own.txn()).newest().isEmpty()) {
            open.remove(own.txn());
            return;
        }
        boolean betweenUndos = due.isEmpty();
        if (betweenUndos) {
            if (target != null) {
                noteNewest(((TxnRecord) target.record()).txn());
            }
            target = newest.isEmpty() ? null : newest.pollLastEntry().getValue();
            if (target != null) {
                due.addAll(undoOf(target.record()));
            }
        }
        if (!record.equals(due.peek())) {
            throw ruleBrokenBy(own, betweenUndos)
                    .broken(
                            target == null
                                    ? new Aborted(own.txn()) + ": nothing is left to undo"
                                    : due.peek() + ", to undo " + target,
                            record);
        }
        due.remove();
    }

    private List<LogRecord> undoOf(LogRecord record) {
        if (record instanceof OpEnd end) {
            List<LogRecord> records = new ArrayList<>(pages.plan(end.txn(), end.undo()));
            records.add(new OpAbort(end.txn(), end.operation()));
            return records;
        }
        return clrFor(record).stream().toList();
    }

    private Rule ruleBrokenBy(ClassicRecord.OfTxn record, boolean betweenUndos) {
        List<LogEntry> standing = workOf(record.txn()).entries();
        boolean logicalUndoIsDue = target != null && target.record() instanceof OpEnd;
        if (!betweenUndos || record instanceof Aborted) {
            return logicalUndoIsDue ? LogicalRules.LOGICAL_UNDO : ClassicRules.CLR_FOR_EACH;
        }
        List<LogEntry> own = history.txn(record.txn()).records();
        boolean clr = record instanceof Compensation || record instanceof SlotCompensation;
        if (clr && target != null && isUninverted(target.record(), record)) {
            return ClassicRules.CLR_FIELDS;
        }
        boolean outOfTurn = clr
                ? anyIsUndoneBy(standing, record)
                : target != null && !((TxnRecord) target.record()).txn().equals(record.txn()) && !standing.isEmpty();
        if (outOfTurn) {
            return LogicalRules.UNDO_ORDER;
        } else if (clr) {
            boolean again =
                    own.stream().anyMatch(entry -> entry.record().equals(record) || entry.record() instanceof OpAbort);
            return !anyIsUndoneBy(own, record)
                    ? ClassicRules.CLR_FIELDS
                    : again
                            ? LogicalRules.UNDO_ONCE
                            : logicalUndoIsDue ? LogicalRules.LOGICAL_UNDO : ClassicRules.CLR_FIELDS;
        }
        if (own.stream().anyMatch(entry -> entry.record() instanceof OpAbort)) {
            return LogicalRules.UNDO_ONCE;
        }
        return logicalUndoIsDue ? LogicalRules.LOGICAL_UNDO : LogicalRules.PHYSICAL_UNDO;
    }

    private static boolean isUninverted(LogRecord update, LogRecord clr) {
        return update instanceof SlotChange it && clr.equals(new SlotCompensation(it.txn(), it.page(), it.edit()));
    }

    private static boolean anyIsUndoneBy(List<LogEntry> entries, LogRecord clr) {
        return entries.stream()
                .anyMatch(entry -> clrFor(entry.record()).filter(clr::equals).isPresent());
    }

    static Optional<LogRecord> clrFor(LogRecord record) {
        if (record instanceof Change it) {
            return Optional.of(new Compensation(it.txn(), it.page(), it.offset(), it.before()));
        }
        return record instanceof SlotChange it
                ? Optional.of(
                        new SlotCompensation(it.txn(), it.page(), it.edit().inverse()))
                : Optional.empty();
    }

    private void open(TxnId txn) {
        open.add(txn);
        noteNewest(txn);
    }

    private void noteNewest(TxnId txn) {
        workOf(txn).newest().ifPresent(entry -> newest.put(entry.lsn(), entry));
    }

    private StandingWork workOf(TxnId txn) {
        return work.computeIfAbsent(txn, unused -> new StandingWork())
                .upTo(history.txn(txn).records());
    }
}
