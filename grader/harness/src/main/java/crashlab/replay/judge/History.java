package crashlab.replay.judge;

import crashlab.engine.Bytes;
import crashlab.engine.Lsn;
import crashlab.engine.PageId;
import crashlab.engine.TxnId;
import crashlab.engine.log.LogEntry;
import crashlab.engine.log.LogRecord;
import crashlab.engine.log.LogRecord.PageRecord;
import crashlab.engine.log.LogRecord.TxnRecord;
import crashlab.engine.table.TxnEntry;
import crashlab.engine.table.TxnStatus;
import crashlab.replay.scenario.Expected;
import crashlab.replay.scenario.Scenario;
import crashlab.replay.scenario.Setup;
import crashlab.replay.scenario.Step;
import crashlab.replay.trace.Event;
import crashlab.replay.trace.Phase;
import crashlab.replay.trace.Run;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** All that is known at one moment of a run. Checks read it and note departures in it; the events do the rest. */
public final class History {
    private final Scenario scenario;
    private final Run run;
    private final CommittedValues committed;
    private final Expected expected;
    private final Storage storage;
    private final Map<TxnId, TxnHistory> txns = new HashMap<>();
    private final Map<PageId, PageHistory> pages = new LinkedHashMap<>();

    private final SortedMap<TxnId, TxnEntry> txnTable = new TreeMap<>();
    private final SortedMap<PageId, Lsn> dirtyPageTable = new TreeMap<>();
    private final List<LogEntry> missingFromDisk = new ArrayList<>();
    private final Losers losers = new Losers();
    private final boolean recordsHaveMeaning;
    private final Set<String> waived;
    private @Nullable Finding departure;
    private int eventsSeen;
    private int step;
    private @Nullable Step stepUnderWay;
    private Phase phase = Phase.OPEN;
    private int logSizeAtCall;
    private int pins;
    private boolean askedForFlushedLsn;

    /** The start of a run, with the answers that apply to it and the names of the conventions that do not. */
    public History(Scenario scenario, Run run, CommittedValues committed, Expected expected, Set<String> waived) {
        this.waived = waived;
        this.scenario = scenario;
        this.run = run;
        this.committed = committed;
        this.expected = expected;
        Setup setup = run.setup();
        storage = new Storage(run.start(), setup.method().usesLogDevice(setup.test()));
        recordsHaveMeaning = !setup.test().equals(LogChecks.TEST);
        if (recordsHaveMeaning) {
            readStartingLog();
        }
    }

    public void apply(Event event) {
        if (event instanceof Event.Began began) {
            begin(began);
        } else if (event instanceof Event.Appended appended && recordsHaveMeaning) {
            take(storage.lsnOf(appended), appended.record());
        } else if (event instanceof Event.TxnRow change) {
            set(txnTable, change.txn(), change.row());
        } else if (event instanceof Event.PageRow change) {
            set(dirtyPageTable, change.page(), change.recLsn());
        } else if (event instanceof Event.Pinned pinned) {
            page(pinned.page()).addPins(1);
            pins++;
        } else if (event instanceof Event.Unpinned unpinned) {
            page(unpinned.page()).addPins(-1);
            pins--;
        } else if (event instanceof Event.LockHolder holder) {
            txn(holder.txn()).setHoldsLocks(holder.holds());
        } else if (event instanceof Event.Changed changed) {
            page(changed.page()).change(changed.offset(), changed.bytes());
        } else if (event instanceof Event.PageLsnSet set) {
            page(set.page()).setPageLsn(set.lsn());
        } else if (event instanceof Event.FlushedLsnReturned) {
            askedForFlushedLsn = true;
        } else if (event instanceof Event.Finished && phase == Phase.ANALYSIS) {
            // A log whose beginning is cut off knows some transactions only through its checkpoint.
            assume(txnTable);
        } else if (event instanceof Event.Finished
                && phase != Phase.OPEN
                && phase != Phase.STEP
                && phase != Phase.UNDO_STEP) {
            forgotten().forEach(txn -> txn(txn).assumeEnded());
        }
        storage.apply(event);
        eventsSeen++;
    }

    /**
     * Takes a departure from a convention. It ends a test of the part that is running. Any other test is about safety,
     * so it notes the first departure and carries on.
     */
    public void depart(Violation violation) {
        if (waives(violation.rule())) {
            return;
        } else if (runningPart().equals(run.setup().test())) {
            throw violation;
        }
        departure = departure == null ? violation.at(eventsSeen, this) : departure;
    }

    public boolean waives(Rule convention) {
        return waived.contains(convention.name());
    }

    public Optional<Finding> departure() {
        return Optional.ofNullable(departure);
    }

    String runningPart() {
        return !recordsHaveMeaning || (phase == Phase.OPEN && storage.onDevice()) ? LogChecks.TEST : phase.part();
    }

    /** With no check to read the rest, this is enough to know what a crash leaves and in which step. */
    void applyToStorageAlone(Event event) {
        if (event instanceof Event.Began) {
            apply(event);
        } else {
            storage.apply(event);
        }
    }

    public Scenario scenario() {
        return scenario;
    }

    public Run run() {
        return run;
    }

    public CommittedValues committed() {
        return committed;
    }

    public Expected expected() {
        return expected;
    }

    public Storage storage() {
        return storage;
    }

    public Phase phase() {
        return phase;
    }

    public int stepIndex() {
        return step;
    }

    /** The step that is under way, unless the engine is opening or restarting. */
    public @Nullable Step step() {
        return stepUnderWay;
    }

    /** The call that is under way, in words. */
    public String call() {
        return phase == Phase.STEP ? "'" + step() + "'" : phase.description();
    }

    public List<LogEntry> appendedInCall() {
        return storage.log().subList(logSizeAtCall, storage.log().size());
    }

    /** The changes in the starting log that the disk lacked when the run began. */
    public List<LogEntry> missingFromDisk() {
        return missingFromDisk;
    }

    public TxnHistory txn(TxnId txn) {
        return txns.computeIfAbsent(txn, unused -> new TxnHistory());
    }

    public boolean isOpen(TxnId txn) {
        TxnHistory known = txns.get(txn);
        return known != null && !known.ended();
    }

    public Losers losers() {
        return losers;
    }

    /** The transaction table as it should be. */
    public SortedMap<TxnId, TxnEntry> openTxns() {
        SortedMap<TxnId, TxnEntry> rows = new TreeMap<>();
        txns.forEach((txn, known) -> {
            if (!known.ended() && !isForgotten(txn, known)) {
                rows.put(txn, known.row());
            }
        });
        return rows;
    }

    /** The transactions with no END and nothing to undo that a restart has left out of its table. */
    public List<TxnId> forgotten() {
        List<TxnId> forgotten = new ArrayList<>();
        txns.forEach((txn, known) -> {
            if (!known.ended() && isForgotten(txn, known)) {
                forgotten.add(txn);
            }
        });
        Collections.sort(forgotten);
        return forgotten;
    }

    private boolean isForgotten(TxnId txn, TxnHistory known) {
        return known.mayBeForgotten()
                && !txnTable.containsKey(txn)
                && run.setup().method().keepsTables();
    }

    public PageHistory page(PageId page) {
        PageHistory known = pages.get(page);
        if (known == null) {
            known = new PageHistory(run.start().disk().page(page));
            pages.put(page, known);
        }
        return known;
    }

    /** Some bytes of a page, as the student's code has left them. */
    public Bytes actualBytes(PageId page, int offset, int length) {
        return page(page).actual().data().slice(offset, length);
    }

    public boolean askedForFlushedLsn() {
        return askedForFlushedLsn;
    }

    public boolean hasPins() {
        return pins > 0;
    }

    /** In the order in which the run met them. */
    public Map<PageId, PageHistory> pages() {
        return pages;
    }

    /** The first logged change to a page that has not been written to disk. */
    public Optional<Lsn> firstUnwritten(PageId page) {
        return page(page).firstChangeAfter(storage.disk().page(page).pageLsn());
    }

    /** The transaction table as the student's code has left it. */
    public SortedMap<TxnId, TxnEntry> txnTable() {
        return txnTable;
    }

    /** The dirty page table as the student's code has left it. */
    public SortedMap<PageId, Lsn> dirtyPageTable() {
        return dirtyPageTable;
    }

    private void readStartingLog() {
        Set<Lsn> recorded = expected.redone() == null ? null : Set.copyOf(expected.redone());
        for (LogEntry entry : run.start().log()) {
            if (entry.record() instanceof TxnRecord record) {
                TxnHistory txn = txn(record.txn());
                txn.apply(entry.lsn(), record);
                txn.setBeganBeforeCrash();
            }
            if (entry.record() instanceof PageRecord change) {
                PageHistory page = page(change.page());
                if (recorded == null ? entry.lsn().isAfter(page.actual().pageLsn()) : recorded.contains(entry.lsn())) {
                    page.log(entry.lsn(), change);
                    missingFromDisk.add(entry);
                }
            }
        }
    }

    private void begin(Event.Began began) {
        if (phase == Phase.OPEN && (began.phase() == Phase.REDO || began.phase() == Phase.UNDO)) {
            // No analysis has run: the tables are given.
            assume(txnTable);
        }
        if (began.phase() == Phase.UNDO || began.phase() == Phase.RELOCK) {
            openTxns().forEach((txn, row) -> {
                if (row.status() != TxnStatus.COMMITTING) {
                    losers.add(txn, txn(txn));
                }
            });
        }
        step = began.step();
        phase = began.phase();
        stepUnderWay = phase == Phase.STEP ? run.steps().get(step) : null;
        logSizeAtCall = storage.log().size();
        if (step() instanceof Step.OfTxn ofTxn) {
            TxnHistory txn = txn(ofTxn.txn());
            if (ofTxn instanceof Step.Savepoint savepoint) {
                txn.setSavepoint(savepoint.name());
            }
        }
    }

    private void take(Lsn lsn, LogRecord record) {
        if (record instanceof TxnRecord ofTxn) {
            txn(ofTxn.txn()).apply(lsn, ofTxn);
        }
        if (record instanceof PageRecord change) {
            page(change.page()).log(lsn, change);
        }
    }

    private static <K, V> void set(Map<K, V> table, K key, @Nullable V row) {
        if (row == null) {
            table.remove(key);
        } else {
            table.put(key, row);
        }
    }

    private void assume(Map<TxnId, TxnEntry> table) {
        txns.values().forEach(TxnHistory::assumeEnded);
        table.forEach((txn, row) -> {
            txn(txn).assume(row);
            txn(txn).setBeganBeforeCrash();
        });
    }
}
