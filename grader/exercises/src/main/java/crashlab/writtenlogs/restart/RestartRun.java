package crashlab.writtenlogs.restart;

import crashlab.engine.PageId;
import crashlab.engine.TxnId;
import crashlab.engine.device.PageImage;
import crashlab.engine.log.LogEntry;
import crashlab.replay.method.RecoveryMethod;
import crashlab.replay.scenario.Setup;
import crashlab.replay.scenario.Step;
import crashlab.replay.scenario.Tables;
import crashlab.replay.trace.Event;
import crashlab.replay.trace.PowerFailure;
import crashlab.replay.trace.Run;
import crashlab.replay.trace.Stable;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * One restart by the reference, up to its end or to the next crash. A subclass reads the events in order until {@link
 * #crashed}, hands each to {@link #follow}, and says which records were redone and undone.
 */
public abstract class RestartRun {
    /** What was done with a record. */
    public enum Kind {
        REDONE,
        /** An update was undone physically. */
        UNDONE,
        /** The undo of an OPEND was run. */
        UNDONE_LOGICALLY,
        APPENDED
    }

    /** One record, and what was done with it. */
    public record Action(Kind kind, LogEntry entry) {}

    private final Stable start;
    private final List<Event> events;
    private final int crashAfter;
    private final List<Action> actions = new ArrayList<>();
    private final SortedMap<PageId, PageImage> pages;
    private int appended;

    /** The power fails once {@code crashAfter} records are appended; with 0, never. */
    protected RestartRun(Stable start, List<Event> reference, Conventions conventions, int crashAfter) {
        this.start = start;
        this.events = CourseEvents.of(start.log(), reference, conventions);
        this.crashAfter = crashAfter;
        this.pages = new TreeMap<>(start.disk().pages());
    }

    /** A restart in this kind of test, with every read recorded and a pool that never has to evict. */
    protected static Run restart(RecoveryMethod method, String test, Stable start) {
        int frames = Setup.MIN_POOL_FRAMES
                + start.log().size()
                + start.disk().pages().size();
        Setup setup = new Setup(method, test, frames, start.disk().pageSize(), false);
        return new Run(setup, start, Tables.EMPTY, List.of(new Step.Restart()), 0, true);
    }

    public abstract List<TxnId> losers();

    public final Stable start() {
        return start;
    }

    /** Each redo, undo and append, in order. */
    public final List<Action> actions() {
        return actions;
    }

    /** The records that were dealt with in this way, in order. */
    public final List<LogEntry> entries(Kind kind) {
        return actions.stream()
                .filter(action -> action.kind() == kind)
                .map(Action::entry)
                .toList();
    }

    /** The pages as they are at the end: in the pool, or else on disk. */
    public final SortedMap<PageId, PageImage> pages() {
        return pages;
    }

    public final boolean crashed() {
        return crashAfter > 0 && appended == crashAfter;
    }

    /** The log and the disk that the next restart finds. */
    public final Stable afterCrash() {
        return PowerFailure.after(start, events, appended);
    }

    /** The events of the whole restart, under the course's conventions. */
    protected final List<Event> events() {
        return events;
    }

    protected final void add(Kind kind, LogEntry entry) {
        actions.add(new Action(kind, entry));
    }

    protected final void follow(Event event) {
        if (event instanceof Event.Changed it) {
            PageImage old = page(it.page());
            pages.put(it.page(), new PageImage(old.pageLsn(), old.data().with(it.offset(), it.bytes())));
        } else if (event instanceof Event.PageLsnSet it) {
            pages.put(it.page(), new PageImage(it.lsn(), page(it.page()).data()));
        } else if (event instanceof Event.Appended it) {
            add(Kind.APPENDED, new LogEntry(it.lsn(), it.record()));
            appended++;
        }
    }

    protected final PageImage page(PageId page) {
        return pages.computeIfAbsent(page, start.disk()::page);
    }
}
