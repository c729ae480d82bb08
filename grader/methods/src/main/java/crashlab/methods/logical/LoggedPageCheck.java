package crashlab.methods.logical;

import crashlab.engine.Bytes;
import crashlab.engine.Lsn;
import crashlab.engine.PageId;
import crashlab.engine.device.PageImage;
import crashlab.engine.log.ClassicRecord.Compensation;
import crashlab.engine.log.ClassicRecord.OfPage;
import crashlab.engine.log.ClassicRecord.OfSlot;
import crashlab.engine.log.ClassicRecord.SlotCompensation;
import crashlab.engine.log.LogEntry;
import crashlab.engine.log.LogRecord;
import crashlab.methods.classic.ClassicRules;
import crashlab.methods.classic.LogFacts;
import crashlab.methods.classic.RestartLogCheck;
import crashlab.replay.judge.Check;
import crashlab.replay.judge.History;
import crashlab.replay.judge.Violation;
import crashlab.replay.scenario.ScenarioPrinter;
import crashlab.replay.trace.Event;
import crashlab.replay.trace.Phase;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Pages follow the log, in redo and afterwards. It also keeps the {@link LoggedPages} up to date. */
final class LoggedPageCheck implements Check {
    private final History history;
    private final LogFacts facts;
    private final LoggedPages pages;
    private final Map<PageId, Lsn> redoneUpTo = new HashMap<>();
    // A page that no call has pinned or logged since it was last found right is still right.
    private final Set<PageId> touched = new TreeSet<>();
    private final Set<PageId> slotted = new HashSet<>();

    LoggedPageCheck(History history, LogFacts facts, LoggedPages pages) {
        this.facts = facts;
        this.history = history;
        this.pages = pages;
        for (LogEntry entry : history.run().start().log()) {
            if (entry.record() instanceof OfSlot change) {
                slotted.add(change.page());
            }
        }
    }

    @Override
    public void see(Event event) {
        boolean redo = history.phase() == Phase.REDO;
        if (event instanceof Event.Appended appended && appended.record() instanceof OfPage change) {
            pages.take(appended.lsn(), change);
            touched.add(change.page());
        } else if (event instanceof Event.Pinned pinned) {
            touched.add(pinned.page());
        } else if (event instanceof Event.Changed changed && redo && slotted.contains(changed.page())) {
            checkEdit(changed);
        } else if (event instanceof Event.Unpinned unpinned
                && history.page(unpinned.page()).pins() == 1
                && (!redo || slotted.contains(unpinned.page()))) {
            checkIsAVersion(unpinned.page());
        } else if (event instanceof Event.Finished && history.phase() != Phase.OPEN) {
            if (RestartLogCheck.isRestarting(history)) {
                touched.addAll(pages.all().keySet());
            }
            touched.forEach(page -> checkIsLatest(page, redo));
            touched.clear();
        }
    }

    // Values may be written again, but an edit must be the first that its page lacks.
    private void checkEdit(Event.Changed changed) {
        PageId page = changed.page();
        NavigableMap<Lsn, PageImage> versions = pages.versionsOf(page);
        Lsn has = redoneUpTo.getOrDefault(page, versions.firstKey());
        Map.Entry<Lsn, PageImage> next = versions.higherEntry(has);
        Bytes before = history.page(page).actual().data();
        Bytes after = before.with(changed.offset(), changed.bytes());
        if (next != null && next.getValue().data().equals(after)) {
            redoneUpTo.put(page, next.getKey());
            return;
        }
        String wanted = next == null
                ? page + " is left alone: it has every record up to its pageLSN " + has
                : "redone: " + entryAt(next.getKey());
        Optional<LogEntry> made = history.storage().log().stream()
                .filter(entry -> makes(entry, before, changed))
                .findFirst();
        String actual = made.map(entry -> "redone: " + entry)
                .orElse(page + " @" + changed.offset() + " was set to " + changed.bytes());
        if (made.filter(entry -> !entry.lsn().isAfter(has)).isPresent()) {
            throw LogicalRules.REDO_ONCE.broken(wanted, actual);
        }
        throw skipped(
                ClassicRules.REDO_SET.broken(wanted, actual), next == null || made.isEmpty() ? null : next.getKey());
    }

    private static boolean makes(LogEntry entry, Bytes before, Event.Changed changed) {
        try {
            return entry.record() instanceof OfSlot change
                    && change.page().equals(changed.page())
                    && change.edit().appliedTo(before).equals(changed.bytes());
        } catch (IllegalStateException doesNotFit) {
            return false;
        }
    }

    private void checkIsAVersion(PageId page) {
        PageImage actual = history.page(page).actual();
        NavigableMap<Lsn, PageImage> versions = pages.versionsOf(page);
        boolean redo = history.phase() == Phase.REDO;
        PageImage wanted = versions.get(redo ? redoneUpTo.getOrDefault(page, versions.firstKey()) : actual.pageLsn());
        if (!actual.equals(wanted)) {
            throw mismatch(page, redo ? Objects.requireNonNull(wanted) : pages.page(page), " when it is unpinned");
        }
    }

    private void checkIsLatest(PageId page, boolean redo) {
        PageImage actual = history.page(page).actual();
        PageImage wanted = pages.page(page);
        if (actual.equals(wanted)) {
            return;
        }
        if (redo && !actual.data().equals(wanted.data())) {
            Lsn missed = pages.versionsOf(page).higherKey(actual.pageLsn());
            throw skipped(
                    ClassicRules.REDO_SET.broken(
                            page + " " + ScenarioPrinter.page(wanted),
                            page + " " + ScenarioPrinter.page(actual)
                                    + (missed == null ? "" : ", without " + entryAt(missed))),
                    missed);
        }
        throw mismatch(page, wanted, "");
    }

    /** Adds the hint that fits the record that redo passed over, if it passed over one. */
    private Violation skipped(Violation violation, @Nullable Lsn missed) {
        if (missed == null) {
            return violation.hint("Redo writes a value, or makes an edit, just as its record has it.");
        }
        LogRecord record = entryAt(missed).record();
        return facts.mindingCheckpoint(violation.hint(
                record instanceof Compensation || record instanceof SlotCompensation
                        ? "Redo repeats CLRs too, of values and of slots, unless the page has them."
                        : "This record's LSN is larger than its page's pageLSN, so the page lacks it."
                                + " Look at your pageLSN test, and at which kinds of record you redo."));
    }

    private Violation mismatch(PageId page, PageImage wanted, String when) {
        return LogicalRules.PAGE_MATCHES_LOG.broken(
                page + " " + ScenarioPrinter.page(wanted),
                page + " " + ScenarioPrinter.page(history.page(page).actual()) + when);
    }

    private LogEntry entryAt(Lsn lsn) {
        return new LogEntry(lsn, history.storage().recordAt(lsn).orElseThrow());
    }
}
