package crashlab.replay.wire;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;

/**
 * The backstop for a run that hangs inside the Java library, where no steps are counted. It goes by the running
 * thread's processor time, or by its being blocked, so a busy machine does not set it off.
 */
final class Watchdog {
    private static final long TICK_MILLIS = 50;

    private final Thread watched = Thread.currentThread();
    private final Consumer<StackTraceElement[]> giveUp;
    private long run;
    private boolean running;
    private int limitMillis;

    private long watchedRun = -1;
    private long cpuAtSecondSight = -1;
    private long blockedMillis;
    private int looksWhileWaiting;

    private Watchdog(Consumer<StackTraceElement[]> giveUp) {
        this.giveUp = giveUp;
    }

    /** Watches the calling thread. While {@code giveUp} runs, that thread cannot get past {@link #runEnds}. */
    static Watchdog start(Consumer<StackTraceElement[]> giveUp) {
        Watchdog watchdog = new Watchdog(giveUp);
        Thread thread = new Thread(() -> {
            while (true) {
                LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(TICK_MILLIS));
                try {
                    watchdog.look();
                } catch (OutOfMemoryError full) {
                    // The run that has filled the heap gets the error too, and reports it.
                    watchdog.watchedRun = -1;
                }
            }
        });
        thread.setDaemon(true);
        thread.start();
        return watchdog;
    }

    synchronized void runBegins(int cpuMillis) {
        run++;
        running = true;
        limitMillis = cpuMillis;
    }

    synchronized void runEnds() {
        running = false;
    }

    private synchronized void look() {
        if (!running || run != watchedRun) {
            watchedRun = run;
            cpuAtSecondSight = -1;
            blockedMillis = 0;
            looksWhileWaiting = 0;
            return;
        }
        long cpu = ProcessorTime.of(watched).toMillis();
        cpuAtSecondSight = cpuAtSecondSight < 0 ? cpu : cpuAtSecondSight;
        Thread.State state = watched.getState();
        blockedMillis += state == Thread.State.TIMED_WAITING ? TICK_MILLIS : 0;
        // A submission has one thread, so nobody can end a wait that has no time limit.
        looksWhileWaiting = state == Thread.State.WAITING ? looksWhileWaiting + 1 : 0;
        if (looksWhileWaiting > 2 || cpu - cpuAtSecondSight + blockedMillis > limitMillis) {
            giveUp.accept(watched.getStackTrace());
        }
    }
}
