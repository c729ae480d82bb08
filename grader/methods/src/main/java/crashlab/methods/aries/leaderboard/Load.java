package crashlab.methods.aries.leaderboard;

import crashlab.methods.aries.Aries;
import crashlab.replay.scenario.Scenario;
import crashlab.replay.scenario.Setup;
import crashlab.replay.scenario.Step;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;

/** The workloads. Each rewards something else, and the first two pull a checkpoint in opposite directions. */
@SuppressWarnings("ImmutableEnumChecker") // A record of ints and a List.of are immutable.
public enum Load {
    /** A few pages are changed all the time and never evicted. Crashes are frequent. */
    HOT_PAGES(new Shape(8, 4, 12, 95, 20, 0), 60, List.of(400, 200, 200, 200)),
    /** Everything fits in the pool and is changed all the time, with many checkpoints and one crash. */
    STEADY(new Shape(32, 0, 32, 0, 30, 0), 50, List.of(900)),
    /** Many more pages than frames, and a long way back to the checkpoint. */
    SCATTERED(new Shape(4, 0, 16, 0, 50, 0), 250, List.of(230)),
    /** Long transactions, of which every second one aborts. */
    ROLLBACKS(new Shape(4, 0, 8, 0, 50, 2), 150, List.of(280)),
    /** The power keeps failing before the next checkpoint is due. */
    CRASH_LOOP(new Shape(6, 0, 8, 0, 20, 0), 300, List.of(200, 10, 10, 10, 10, 10));

    private final Shape shape;
    private final int writesPerCheckpoint;
    private final List<Integer> writesPerRun;

    Load(Shape shape, int writesPerCheckpoint, List<Integer> writesPerRun) {
        this.shape = shape;
        this.writesPerCheckpoint = writesPerCheckpoint;
        this.writesPerRun = writesPerRun;
    }

    /** The script. It depends on {@code random} alone, never on the solution. */
    public Scenario scenario(Random random) {
        Clients clients = new Clients(shape, random);
        List<Step> steps = new ArrayList<>();
        for (int writes : writesPerRun) {
            for (int write = 1; write <= writes; write++) {
                clients.writeOnce(steps);
                if (write % writesPerCheckpoint == 0) {
                    steps.addAll(List.of(Step.Checkpoint.values()));
                }
            }
            // With the whole log durable, every solution has the same losers to undo.
            Collections.addAll(steps, new Step.FlushLog(), Step.Crash.plain(), new Step.Restart());
            clients.crash();
        }
        return Scenario.of(Setup.of(new Aries(), Setup.CRASH_TEST).withPoolFrames(shape.frames()), steps);
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /**
     * What the transactions of a workload look like.
     *
     * @param hotPercent the share of writes that go to the hot pages
     * @param abortEvery 0 if none aborts
     */
    record Shape(int frames, int hotPages, int coldPages, int hotPercent, int writesPerTxn, int abortEvery) {}
}
