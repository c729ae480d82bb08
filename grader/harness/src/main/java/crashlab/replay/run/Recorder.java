package crashlab.replay.run;

import crashlab.engine.Bytes;
import crashlab.engine.Lsn;
import crashlab.engine.PageId;
import crashlab.engine.TxnId;
import crashlab.engine.db.EngineObserver;
import crashlab.engine.log.LogRecord;
import crashlab.engine.table.TxnEntry;
import crashlab.replay.devices.SimulatedCrash;
import crashlab.replay.sandbox.StepCounter;
import crashlab.replay.trace.Event;
import crashlab.replay.trace.Run;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Collects a run's events, and cuts the power at the chosen disk operation. */
public final class Recorder implements EngineObserver {
    private static final int MAX_DETAIL_PER_EVENT = 4;
    private static final int USUAL_EVENTS = 100;

    private final List<Event> events = new ArrayList<>(USUAL_EVENTS);
    private final Run run;
    private final StepCounter counter;
    private final Runnable cutPower;
    private long eventsLeft;
    private long detailLeft;
    private int step = -1;
    private int diskOpsInStep;
    private long earliestRead;
    private boolean crashed;

    Recorder(Run run, StepCounter counter, Budget budget, Runnable cutPower) {
        this.run = run;
        this.counter = counter;
        this.cutPower = cutPower;
        this.eventsLeft = budget.events();
        this.detailLeft = run.detailed() ? MAX_DETAIL_PER_EVENT * budget.events() : 0;
    }

    public void add(Event event) {
        if (crashed) {
            throw new SimulatedCrash();
        }
        if (--eventsLeft < 0) {
            throw counter.stop("your code kept working on the log, the pages or the tables without end");
        }
        events.add(event);
        if (event instanceof Event.Began began) {
            diskOpsInStep = began.step() == step ? diskOpsInStep : 0;
            step = began.step();
            earliestRead = Long.MAX_VALUE;
        } else if (event.changesDisk()
                && ++diskOpsInStep == run.crashAfter()
                && step == run.steps().size() - 1) {
            crashed = true;
            cutPower.run();
            throw new SimulatedCrash();
        }
    }

    /** Records an append ahead of the device operations that it causes, and fills in its LSN afterwards. */
    Lsn appending(LogRecord record, Supplier<@Nullable Lsn> append) {
        add(new Event.Appended(Lsn.NONE, record));
        int slot = events.size() - 1;
        Lsn lsn = append.get();
        if (lsn == null || lsn.isNone()) {
            throw new IllegalStateException("append returned no LSN");
        }
        events.set(slot, new Event.Appended(lsn, record));
        return lsn;
    }

    void read(Lsn lsn) {
        if (!crashed && (--detailLeft >= 0 || lsn.value() < earliestRead)) {
            events.add(new Event.LogRead(lsn));
        }
        earliestRead = Math.min(earliestRead, lsn.value());
    }

    boolean crashed() {
        return crashed;
    }

    List<Event> events() {
        return events;
    }

    @Override
    public void pinned(PageId page) {
        add(new Event.Pinned(page));
    }

    @Override
    public void unpinned(PageId page) {
        // This runs while an error unwinds, and must not replace it.
        if (!crashed && eventsLeft > 0) {
            add(new Event.Unpinned(page));
        }
    }

    @Override
    public void changed(PageId page, int offset, Bytes bytes) {
        add(new Event.Changed(page, offset, bytes));
    }

    @Override
    public void pageLsnSet(PageId page, Lsn lsn) {
        add(new Event.PageLsnSet(page, lsn));
    }

    @Override
    public void evicted(PageId page) {
        add(new Event.Evicted(page));
    }

    @Override
    public void lockHolderChanged(TxnId txn, boolean holds) {
        add(new Event.LockHolder(txn, holds));
    }

    @Override
    public void txnRowChanged(TxnId txn, Optional<TxnEntry> row) {
        add(new Event.TxnRow(txn, row.orElse(null)));
    }

    @Override
    public void pageRowChanged(PageId page, Optional<Lsn> recLsn) {
        add(new Event.PageRow(page, recLsn.orElse(null)));
    }
}
