package crashlab.tests.aries;

import crashlab.engine.Lsn;
import crashlab.engine.PageId;
import crashlab.engine.TxnId;
import crashlab.engine.device.PageImage;
import crashlab.engine.log.LogEntry;
import crashlab.engine.log.LogRecord.Abort;
import crashlab.engine.log.LogRecord.Commit;
import crashlab.engine.log.LogRecord.End;
import crashlab.engine.log.LogRecord.EndCheckpoint;
import crashlab.engine.log.LogRecord.PageRecord;
import crashlab.engine.log.LogRecord.TxnRecord;
import crashlab.engine.table.TxnEntry;
import crashlab.engine.table.TxnStatus;
import crashlab.methods.aries.Aries;
import crashlab.replay.sandbox.Part;
import crashlab.replay.scenario.Expected;
import crashlab.replay.scenario.InitialState;
import crashlab.replay.scenario.Scenario;
import crashlab.replay.scenario.Setup;
import crashlab.replay.scenario.Step;
import crashlab.replay.scenario.Tables;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * Turns a log into a test of one restart pass, with the answers recorded. They are worked out from the rules, one
 * transaction or page at a time, and share no code with the reference.
 */
public final class Answers {
    private static final int LSN_STEP = 10;
    private static final Comparator<TxnEntry> BY_STATUS = Comparator.comparing(TxnEntry::status);
    private static final Comparator<TxnEntry> BY_LAST_LSN = Comparator.comparing(TxnEntry::lastLsn);

    private final Setup setup;
    private final InitialState initial;
    private final List<LogEntry> scanned;

    /** {@code initial} is what a crash left: the log, the master record and the disk. */
    public Answers(Setup setup, InitialState initial) {
        this.setup = setup;
        this.initial = initial;
        this.scanned = initial.log().stream()
                .filter(entry -> !entry.lsn().isBefore(initial.master()))
                .toList();
    }

    /** The same for a scenario's given log. */
    public static Answers of(String text) {
        Scenario written = Scenario.parse("test recovery\n" + text + "restart\n", new Aries());
        return new Answers(written.setup(), written.initial());
    }

    public Scenario analysisTest() {
        return test(
                Aries.ANALYSIS,
                new InitialState(initial.log(), initial.master(), new TreeMap<>(), Tables.EMPTY),
                new Expected(transactions(), dirtyPages(), null, null));
    }

    public Scenario redoTest() {
        return redoTest(false);
    }

    /** {@code withWinners} leaves the committing transactions in the table, for a redo that may end them. */
    Scenario redoTest(boolean withWinners) {
        Map<PageId, Lsn> recLsns = new TreeMap<>();
        dirtyPages().forEach((page, choices) -> recLsns.put(page, choices.first()));
        List<Lsn> redone = new ArrayList<>();
        Map<PageId, Integer> reads = new TreeMap<>();
        for (LogEntry entry : initial.log()) {
            if (entry.record() instanceof PageRecord change
                    && recLsns.containsKey(change.page())
                    && !recLsns.get(change.page()).isAfter(entry.lsn())) {
                reads.merge(change.page(), 1, Integer::sum);
                PageImage onDisk = initial.disk().get(change.page());
                if (onDisk == null || onDisk.pageLsn().isBefore(entry.lsn())) {
                    redone.add(entry.lsn());
                }
            }
        }
        Map<TxnId, TxnEntry> rows = transactions();
        rows.values().removeIf(row -> row.status() == TxnStatus.COMMITTING && !withWinners);
        rows.replaceAll((txn, row) ->
                row.status() == TxnStatus.RUNNING ? new TxnEntry(TxnStatus.ABORTING, row.lastLsn()) : row);
        return test(
                Aries.REDO,
                new InitialState(initial.log(), initial.master(), initial.disk(), new Tables(rows, recLsns)),
                new Expected(null, null, redone, reads));
    }

    public Scenario undoTest() {
        List<LogEntry> log = new ArrayList<>(initial.log());
        Map<TxnId, TxnEntry> losers = new TreeMap<>();
        transactions().forEach((txn, row) -> {
            Lsn next = new Lsn(log.get(log.size() - 1).lsn().value() + LSN_STEP);
            switch (row.status()) {
                case COMMITTING -> log.add(new LogEntry(next, new End(txn, row.lastLsn())));
                case ABORTING -> losers.put(txn, row);
                case RUNNING -> {
                    log.add(new LogEntry(next, new Abort(txn, row.lastLsn())));
                    losers.put(txn, new TxnEntry(TxnStatus.ABORTING, next));
                }
            }
        });
        return test(
                Aries.UNDO,
                new InitialState(log, initial.master(), new TreeMap<>(), new Tables(losers, Map.of())),
                Expected.NOTHING);
    }

    private Scenario test(Part part, InitialState start, Expected expected) {
        return new Scenario(
                setup.withTest(part.name()).withEagerFlusher(false), start, List.of(new Step.Restart()), expected);
    }

    /** Each transaction's newest row, from its own records or a checkpoint, unless it has an END or no record. */
    private Map<TxnId, TxnEntry> transactions() {
        Map<TxnId, List<TxnEntry>> news = new TreeMap<>();
        Set<TxnId> ended = new HashSet<>();
        for (LogEntry entry : scanned) {
            if (entry.record() instanceof End end) {
                ended.add(end.txn());
            } else if (entry.record() instanceof TxnRecord record) {
                TxnStatus status = record instanceof Commit
                        ? TxnStatus.COMMITTING
                        : record instanceof Abort ? TxnStatus.ABORTING : TxnStatus.RUNNING;
                news.computeIfAbsent(record.txn(), txn -> new ArrayList<>()).add(new TxnEntry(status, entry.lsn()));
            } else if (entry.record() instanceof EndCheckpoint checkpoint) {
                checkpoint
                        .transactions()
                        .forEach((txn, row) -> news.computeIfAbsent(txn, unused -> new ArrayList<>())
                                .add(row));
            }
        }
        Map<TxnId, TxnEntry> table = new TreeMap<>();
        news.forEach((txn, rows) -> table.put(
                txn,
                new TxnEntry(
                        Collections.max(rows, BY_STATUS).status(),
                        Collections.max(rows, BY_LAST_LSN).lastLsn())));
        table.entrySet()
                .removeIf(row ->
                        ended.contains(row.getKey()) || row.getValue().lastLsn().isNone());
        return table;
    }

    /** Each page's first change in the scan; a checkpoint's recLSN may replace that, and must if it is older. */
    private Map<PageId, SortedSet<Lsn>> dirtyPages() {
        Map<PageId, SortedSet<Lsn>> table = new TreeMap<>();
        for (LogEntry entry : scanned) {
            if (entry.record() instanceof PageRecord change) {
                table.computeIfAbsent(change.page(), page -> new TreeSet<>(Set.of(entry.lsn())));
            } else if (entry.record() instanceof EndCheckpoint checkpoint) {
                checkpoint.dirtyPages().forEach((page, recLsn) -> {
                    SortedSet<Lsn> choices = table.computeIfAbsent(page, unused -> new TreeSet<>());
                    choices.tailSet(recLsn).clear();
                    choices.add(recLsn);
                });
            }
        }
        return table;
    }
}
