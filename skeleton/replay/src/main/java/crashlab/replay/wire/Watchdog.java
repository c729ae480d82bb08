package crashlab.replay.wire;

import java.lang.management.ManagementFactory;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;

/**
 * The backstop for a run that hangs inside the Java library, where no steps are counted. It goes by the running
 * thread's processor time, or by its being blocked, so a busy machine does not set it off.
 */
final class Watchdog {
    private static final long TICK_MILLIS = 100;

    private final Thread watched = Thread.currentThread();
    private final Consumer<StackTraceElement[]> giveUp;
    private long run;
    private boolean running;
    private int limitMillis;

    private long watchedRun = -1;
    private long cpuAtSecondSight = -1;
    private long blockedMillis;

    private Watchdog(Consumer<StackTraceElement[]> giveUp) {
        this.giveUp = giveUp;
    }

    /** Watches the calling thread. While {@code giveUp} runs, that thread cannot get past {@link #runEnds}. */
    static Watchdog start(Consumer<StackTraceElement[]> giveUp) {
        Watchdog watchdog = new Watchdog(giveUp);
        Thread thread = new Thread(() -> {
            while (true) {
                LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(TICK_MILLIS));
                watchdog.look();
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

    @SuppressWarnings("deprecation") // Thread.getId has no replacement in Java 17.
    private synchronized void look() {
        if (!running || run != watchedRun) {
            watchedRun = run;
            cpuAtSecondSight = -1;
            blockedMillis = 0;
            return;
        }
        long cpu = TimeUnit.NANOSECONDS.toMillis(
                ManagementFactory.getThreadMXBean().getThreadCpuTime(watched.getId()));
        cpuAtSecondSight = cpuAtSecondSight < 0 ? cpu : cpuAtSecondSight;
        blockedMillis += watched.getState() == Thread.State.WAITING ? TICK_MILLIS : 0;
        if (cpu - cpuAtSecondSight + blockedMillis > limitMillis) {
            giveUp.accept(watched.getStackTrace());
        }
    }
}
