package crashlab.replay.explore;

import crashlab.replay.devices.DiskState;
import crashlab.replay.devices.Survival;
import crashlab.replay.judge.History;
import crashlab.replay.judge.LogChecks;
import crashlab.replay.scenario.Step;
import crashlab.replay.trace.Event;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Collects the crashes of one run while its trace is judged. A run is deterministic, so a crash after an operation
 * leaves what the trace had written by then, and the run need not be repeated for each.
 */
final class CrashPoints implements Consumer<Event> {
    private static final int MAX_CUTS_OF_A_LOG_WRITE = 120;
    private static final int STRIDE_OF_A_SINGLE_CUT = 7;

    private final History history;
    private final Plan plan;
    private final Step.@Nullable Crash wanted;
    private final boolean anywhere;
    private final List<CrashPoint> points = new ArrayList<>();
    private int knownEventsLeft;
    private boolean diskChanged;
    private int step;
    private int opsInStep;

    /** The crashes among the first {@code knownEvents} were collected from an earlier run. */
    CrashPoints(History history, Plan plan, int knownEvents) {
        this.history = history;
        this.plan = plan;
        this.wanted = plan.crash().orElse(null);
        this.anywhere = wanted != null && wanted.after() == Step.Crash.ANYWHERE;
        this.knownEventsLeft = knownEvents;
    }

    @Override
    public void accept(Event event) {
        if (wanted == null) {
            return;
        }
        boolean known = knownEventsLeft-- > 0;
        if (event instanceof Event.Began began && began.step() != step) {
            step = began.step();
            opsInStep = 0;
        } else if (event.changesDisk()) {
            opsInStep++;
            diskChanged = true;
            if (anywhere && !known) {
                for (Survival survival : survivals()) {
                    add(new Step.Crash(opsInStep, survival));
                }
            }
        }
    }

    /** Call this once the run is over. */
    List<CrashPoint> all() {
        if (wanted != null && !anywhere) {
            add(wanted);
        } else if (anywhere && !diskChanged) {
            add(Step.Crash.plain());
        }
        return points;
    }

    private void add(Step.Crash crash) {
        if (plan.tries(history.run().steps(), step, crash)) {
            points.add(new CrashPoint(step, crash, history.storage().afterCrash(crash.survival())));
        }
    }

    private List<Survival> survivals() {
        DiskState disk = history.storage().disk();
        int unsynced = disk.logSize() - disk.syncedLogSize();
        List<Survival> survivals = new ArrayList<>(List.of(Survival.NOTHING));
        boolean others = disk.hasOtherUnsyncedWrites();
        if (others) {
            survivals.add(new Survival(0, false, true));
        }
        if (unsynced > 0) {
            survivals.add(new Survival(Survival.ALL_BYTES, false, others));
            for (int bytes : cuts(unsynced)) {
                survivals.add(new Survival(bytes, bytes == Survival.ALL_BYTES, others));
            }
        }
        return survivals;
    }

    /** Where to tear a write; all bytes stands for a garbled end. The log manager's own tests try every place. */
    private int[] cuts(int unsynced) {
        if (history.run().setup().test().equals(LogChecks.TEST)) {
            int stride = 1 + unsynced / MAX_CUTS_OF_A_LOG_WRITE;
            return IntStream.concat(
                            IntStream.iterate(1, cut -> cut < unsynced, cut -> cut + stride),
                            IntStream.of(Survival.ALL_BYTES))
                    .toArray();
        }
        int cut = STRIDE_OF_A_SINGLE_CUT * history.storage().disk().logSize() % unsynced;
        return new int[] {cut == 0 ? Survival.ALL_BYTES : cut};
    }
}
