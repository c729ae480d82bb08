package crashlab.methods.aries;

import crashlab.engine.Lsn;
import crashlab.engine.PageId;
import crashlab.engine.log.LogEntry;
import crashlab.engine.log.LogRecord.PageRecord;
import crashlab.replay.devices.DeviceOp;
import crashlab.replay.judge.Check;
import crashlab.replay.judge.History;
import crashlab.replay.judge.Violation;
import crashlab.replay.trace.Event;
import crashlab.replay.trace.Phase;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** Exactly what redo applies and reads. Each page's records must come in order; the order among pages is free. */
final class RedoCheck implements Check.OfOneCall {
    private final History history;
    private final Map<PageId, Deque<LogEntry>> due = new TreeMap<>();
    private final Map<PageId, Lsn> lastRedone = new HashMap<>();
    private final Map<PageId, Integer> reads = new HashMap<>();
    private final Set<PageId> evicted = new HashSet<>();
    private Map<PageId, Lsn> recLsns = Map.of();
    private Lsn start = Lsn.NONE;

    RedoCheck(History history) {
        this.history = history;
    }

    @Override
    public void see(Event event) {
        if (event instanceof Event.Began began && began.phase() == Phase.REDO) {
            recLsns = new TreeMap<>(history.dirtyPageTable());
            start = recLsns.isEmpty() ? Lsn.NONE : Collections.min(recLsns.values());
            history.missingFromDisk()
                    .forEach(
                            entry -> dueOn(((PageRecord) entry.record()).page()).add(entry));
        } else if (history.phase() == Phase.REDO) {
            seeInRedo(event);
        }
    }

    private void seeInRedo(Event event) {
        if (event instanceof Event.LogRead read && read.lsn().isBefore(start)) {
            history.depart(AriesRules.REDO_START.broken(
                    "the scan starts at " + start, "the record at " + read.lsn() + " was read"));
        } else if (event instanceof Event.Device device && device.op() instanceof DeviceOp.PageRead read) {
            countRead(read.page());
        } else if (event instanceof Event.Evicted gone) {
            evicted.add(gone.page());
        } else if (event instanceof Event.Changed changed) {
            checkChange(changed);
        } else if (event instanceof Event.Unpinned unpinned
                && history.page(unpinned.page()).pins() == 1) {
            checkPageLsn(unpinned.page());
        } else if (event instanceof Event.Finished) {
            due.values().stream()
                    .flatMap(Deque::stream)
                    .min(Comparator.comparing(LogEntry::lsn))
                    .ifPresent(entry -> {
                        throw skipped(entry);
                    });
        }
    }

    private void countRead(PageId page) {
        Map<PageId, Integer> allowed = history.expected().reads();
        int count = reads.merge(page, 1, Integer::sum);
        if (allowed != null && count > allowed.getOrDefault(page, 0)) {
            int limit = allowed.getOrDefault(page, 0);
            history.depart(AriesRules.REDO_PAGE_READS.broken(
                    limit == 0
                            ? page + " is not read: the table rules out all its records"
                            : "at most " + limit + " disk read(s) of " + page
                                    + ", one for each record from its recLSN on",
                    page + " was read" + (limit == 0 ? "" : " " + count + " times")));
        }
    }

    private void checkChange(Event.Changed changed) {
        Deque<LogEntry> queue = dueOn(changed.page());
        if (!queue.isEmpty() && makes(queue.getFirst(), changed)) {
            lastRedone.put(changed.page(), queue.removeFirst().lsn());
            return;
        }
        if (queue.stream().anyMatch(entry -> makes(entry, changed))) {
            throw skipped(queue.getFirst());
        }
        Lsn pageLsn = history.page(changed.page()).actual().pageLsn();
        Optional<LogEntry> repeated = history.storage().log().stream()
                .filter(entry -> makes(entry, changed))
                .reduce((older, newer) -> newer.lsn().isAfter(pageLsn) ? older : newer);
        if (repeated.isPresent()) {
            throw AriesRules.REDO_SET
                    .broken(
                            repeated.get().lsn() + " is skipped: "
                                    + whySkipped(repeated.get().lsn(), changed.page(), pageLsn),
                            "redone: " + repeated.get())
                    .hint("A page whose pageLSN is this record or a later one has the change already.");
        }
        throw AriesRules.REDO_SET
                .broken(
                        queue.isEmpty() ? changed.page() + " is left alone" : "redone: " + queue.getFirst(),
                        changed.page() + " @" + changed.offset() + " was set to " + changed.bytes())
                .hint("Redo writes a record's after image, at that record's offset.");
    }

    private String whySkipped(Lsn lsn, PageId page, Lsn pageLsn) {
        Lsn recLsn = recLsns.get(page);
        if (recLsn == null) {
            return page + " is not in the dirty page table";
        }
        return recLsn.isAfter(lsn) ? page + " has recLSN " + recLsn : page + " has pageLSN " + pageLsn;
    }

    private Violation skipped(LogEntry entry) {
        Violation violation = AriesRules.REDO_SET.broken("redone: " + entry, "it was skipped");
        return evicted.contains(((PageRecord) entry.record()).page())
                ? violation.hint("This page was evicted earlier in redo. What does the pool do"
                        + " to the dirty page table when it writes a page?")
                : violation;
    }

    private void checkPageLsn(PageId page) {
        Lsn expected = lastRedone.getOrDefault(
                page, history.run().start().disk().page(page).pageLsn());
        Lsn actual = history.page(page).actual().pageLsn();
        if (!actual.equals(expected)) {
            throw AriesRules.REDO_PAGE_LSN.broken(
                    page + " has pageLSN " + expected, "it has " + actual + " when it is unpinned");
        }
    }

    private Deque<LogEntry> dueOn(PageId page) {
        return due.computeIfAbsent(page, unused -> new ArrayDeque<>());
    }

    private static boolean makes(LogEntry entry, Event.Changed changed) {
        return entry.record() instanceof PageRecord record
                && record.page().equals(changed.page())
                && record.offset() == changed.offset()
                && record.after().equals(changed.bytes());
    }
}
