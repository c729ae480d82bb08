package crashlab.writtenlogs.aries;

import crashlab.engine.Lsn;
import crashlab.engine.PageId;
import crashlab.engine.TxnId;
import crashlab.engine.log.LogEntry;
import crashlab.engine.log.LogRecord;
import crashlab.engine.log.LogRecord.Clr;
import crashlab.engine.log.LogRecord.EndCheckpoint;
import crashlab.engine.log.LogRecord.PageRecord;
import crashlab.engine.log.LogRecord.TxnRecord;
import crashlab.engine.table.TxnEntry;
import crashlab.engine.table.TxnStatus;
import crashlab.replay.explore.Reference;
import crashlab.replay.method.RecoveryMethod;
import crashlab.replay.scenario.Tables;
import crashlab.replay.trace.Event;
import crashlab.replay.trace.Phase;
import crashlab.replay.trace.Stable;
import crashlab.writtenlogs.restart.Conventions;
import crashlab.writtenlogs.restart.RestartRun;
import crashlab.writtenlogs.restart.RestartRun.Kind;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** One ARIES restart, with its steps, its tables and each decision of redo. */
public final class AriesRestartRun extends RestartRun {
    final List<RestartStep> steps = new ArrayList<>();
    final Map<Lsn, RedoDecision> decisions = new LinkedHashMap<>();
    /** The transaction table as it is at the end. */
    final SortedMap<TxnId, TxnEntry> transactions = new TreeMap<>();

    Tables afterScan = Tables.EMPTY;
    Tables afterClosing = Tables.EMPTY;

    private final SortedMap<PageId, Lsn> dirtyPages = new TreeMap<>();

    AriesRestartRun(RecoveryMethod method, Stable start, Conventions conventions, int crashAfter) {
        super(start, reference(method, start), conventions, crashAfter);
        for (RestartStep step : RestartStep.split(events(), start.log())) {
            take(step);
            if (crashed()) {
                break;
            }
        }
    }

    private static List<Event> reference(RecoveryMethod method, Stable start) {
        Stable whole = new Stable(start.disk(), withStandIns(start.log()), start.master());
        return Reference.events(method, restart(method, method.recoveryTest(), whole));
    }

    /**
     * The reference must find a record at each LSN that it is sent to. One that was cut off is stood in for by a START,
     * which redo passes over. The explanation stops where undo reads one.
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

    private void take(RestartStep step) {
        LogEntry entry = step.entry();
        if (step.cause() == RestartStep.Cause.BEGIN && step.phase() == Phase.CLOSING_PASS) {
            afterScan = new Tables(transactions, dirtyPages);
        } else if (step.cause() == RestartStep.Cause.BEGIN && step.phase() == Phase.REDO) {
            afterClosing = new Tables(transactions, dirtyPages);
        } else if (step.phase() == Phase.REDO && entry != null && entry.record() instanceof PageRecord change) {
            Lsn recLsn = afterClosing.dirtyPages().get(change.page());
            Lsn pageLsn = page(change.page()).pageLsn();
            RedoDecision decision = RedoDecision.of(step, entry.lsn(), change.page(), recLsn, pageLsn);
            decisions.put(entry.lsn(), decision);
            if (decision.isRedone()) {
                add(Kind.REDONE, entry);
            }
        }
        steps.add(step);
        for (Event event : step.events()) {
            if (event instanceof Event.TxnRow it) {
                transactions.compute(it.txn(), (txn, old) -> it.row());
            } else if (event instanceof Event.PageRow it) {
                dirtyPages.compute(it.page(), (page, old) -> it.recLsn());
            } else if (event instanceof Event.Appended it && it.record() instanceof Clr) {
                add(Kind.UNDONE, Objects.requireNonNull(entry));
            }
            follow(event);
        }
    }

    @Override
    public List<TxnId> losers() {
        return afterScan.transactions().entrySet().stream()
                .filter(row -> row.getValue().status() != TxnStatus.COMMITTING)
                .map(Map.Entry::getKey)
                .toList();
    }

    boolean reached(Phase phase) {
        return steps.get(steps.size() - 1).phase().compareTo(phase) >= 0;
    }

    /** The steps of a phase, after the one that begins it. */
    List<RestartStep> stepsOf(Phase phase) {
        return steps.stream()
                .filter(step -> step.phase() == phase && step.cause() != RestartStep.Cause.BEGIN)
                .toList();
    }

    /** It may lie in a beginning that was cut off. */
    Lsn oldestRead() {
        return start().log().isEmpty()
                ? Lsn.NONE
                : events().stream()
                        .flatMap(event -> event instanceof Event.LogRead read ? Stream.of(read.lsn()) : Stream.empty())
                        .min(Comparator.naturalOrder())
                        .orElse(Lsn.NONE);
    }

    /** None if there is nothing to redo. */
    Lsn redoStart() {
        return afterScan.dirtyPages().values().stream()
                .min(Comparator.naturalOrder())
                .orElse(Lsn.NONE);
    }
}
