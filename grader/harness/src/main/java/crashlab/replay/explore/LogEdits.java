package crashlab.replay.explore;

import crashlab.engine.Lsn;
import crashlab.engine.PageId;
import crashlab.engine.TxnId;
import crashlab.engine.device.PageImage;
import crashlab.engine.log.LogEntry;
import crashlab.engine.log.LogRecord.EndCheckpoint;
import crashlab.engine.log.LogRecord.TxnRecord;
import crashlab.engine.table.TxnEntry;
import crashlab.replay.scenario.Expected;
import crashlab.replay.scenario.InitialState;
import crashlab.replay.scenario.Scenario;
import crashlab.replay.scenario.Tables;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** The ways in which the shrinker can shorten a given log and keep every chain in it whole. */
final class LogEdits {
    private LogEdits() {}

    static List<Supplier<Scenario>> of(Scenario scenario) {
        List<LogEntry> log = scenario.initial().log();
        List<Supplier<Scenario>> edits = new ArrayList<>();
        log.stream()
                .flatMap(entry -> txnOf(entry).stream())
                .distinct()
                .forEach(txn -> edits.add(() -> without(
                        scenario, entry -> txnOf(entry).filter(txn::equals).isPresent())));
        edits.add(() -> without(scenario, entry -> txnOf(entry).isEmpty()));
        log.forEach(cut ->
                edits.add(() -> without(scenario, entry -> !entry.lsn().isBefore(cut.lsn()))));
        return edits;
    }

    private static Optional<TxnId> txnOf(LogEntry entry) {
        return entry.record() instanceof TxnRecord record ? Optional.of(record.txn()) : Optional.empty();
    }

    private static Scenario without(Scenario scenario, Predicate<LogEntry> dropped) {
        InitialState initial = scenario.initial();
        List<LogEntry> log =
                new ArrayList<>(initial.log().stream().filter(dropped.negate()).toList());
        Set<Lsn> kept = log.stream().map(LogEntry::lsn).collect(Collectors.toSet());
        log.replaceAll(entry -> entry.record() instanceof EndCheckpoint checkpoint
                ? new LogEntry(entry.lsn(), restricted(checkpoint, kept))
                : entry);
        SortedMap<PageId, PageImage> disk = new TreeMap<>(initial.disk());
        disk.values().removeIf(image -> !kept.contains(image.pageLsn()));
        boolean checkpointIsWhole = log.stream()
                .anyMatch(entry ->
                        entry.record() instanceof EndCheckpoint && !entry.lsn().isBefore(initial.master()));
        Lsn master = checkpointIsWhole && kept.contains(initial.master()) ? initial.master() : Lsn.NONE;
        return new Scenario(
                scenario.setup(),
                new InitialState(log, master, disk, Tables.EMPTY),
                scenario.steps(),
                Expected.NOTHING);
    }

    private static EndCheckpoint restricted(EndCheckpoint checkpoint, Set<Lsn> kept) {
        Map<TxnId, TxnEntry> transactions = new TreeMap<>(checkpoint.transactions());
        transactions.values().removeIf(row -> !kept.contains(row.lastLsn()));
        Map<PageId, Lsn> dirtyPages = new TreeMap<>(checkpoint.dirtyPages());
        dirtyPages.values().retainAll(kept);
        return new EndCheckpoint(transactions, dirtyPages);
    }
}
