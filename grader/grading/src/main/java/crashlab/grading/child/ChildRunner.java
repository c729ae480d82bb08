package crashlab.grading.child;

import crashlab.replay.junit.Thoroughness;
import crashlab.replay.method.RecoveryMethod;
import crashlab.replay.run.Faults;
import crashlab.replay.run.Runner;
import crashlab.replay.sandbox.Program;
import crashlab.replay.text.ToolException;
import crashlab.replay.trace.Fault;
import crashlab.replay.trace.Run;
import crashlab.replay.trace.Trace;
import crashlab.replay.wire.Replies;
import crashlab.replay.wire.Requests;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Carries out runs in a child JVM, and starts another when one has to be stopped. The counted budgets end nearly every
 * runaway, and processor time ends the rest. A child that dies or falls silent with no such evidence is the machine's
 * fault: it is tried again, and then there is no grade.
 */
public final class ChildRunner implements Runner, AutoCloseable {
    private static final int FIRST_HANG_MILLIS = 4_000;
    private static final int LATER_HANG_MILLIS = 1_000;
    private static final Duration PROCESSOR_TIME = Duration.ofMinutes(2);
    private static final int TIMES_LONGER_FOR_EACH_STEP_OF_DEPTH = 8;
    private static final int TIMES_LONGER_WITH_RELOADING = 5;
    private static final Duration MAX_BATCH_TIME = Duration.ofMinutes(4);
    private static final int MAX_DEATHS_IN_A_ROW = 3;
    private static final Duration BETWEEN_LOOKS_AT_THE_CLOCK = Duration.ofSeconds(1);

    private static final ScheduledExecutorService ALARMS = Executors.newSingleThreadScheduledExecutor(task -> {
        Thread thread = new Thread(task, "child-alarm");
        thread.setDaemon(true);
        return thread;
    });

    private final ChildLauncher launcher;
    private final RecoveryMethod method;
    private final int depth;
    private final Duration maxBatchTime;
    private final CompletableFuture<ChildProcess> first;
    private @Nullable ChildProcess child;
    private Program program = new Program(Map.of(), false);
    private boolean firstUsed;
    private int hangMillis = FIRST_HANG_MILLIS;
    private Duration spentByEarlierChildren = Duration.ZERO;
    private long lastLook = System.nanoTime();
    private boolean outOfTime;
    private int deathsInARow;
    private boolean lostProbes;

    /** Starts a child at once, so that it boots while the submission compiles. */
    public ChildRunner(ChildLauncher launcher, RecoveryMethod method, int depth) {
        this(launcher, method, depth, MAX_BATCH_TIME);
    }

    ChildRunner(ChildLauncher launcher, RecoveryMethod method, int depth, Duration maxBatchTime) {
        this.maxBatchTime = maxBatchTime;
        this.depth = depth;
        this.launcher = launcher;
        this.method = method;
        this.first = CompletableFuture.supplyAsync(launcher::start, task -> new Thread(task, "child-start").start());
    }

    /** Names the code that later runs use. All of it must come from one submission. */
    public void load(Program submission) {
        program = submission;
        lostProbes = false;
        try {
            if (child != null) {
                child.send(Requests.ofProgram(method, program));
            }
        } catch (IOException died) {
            discardChild();
        }
    }

    /** The coverage probes that the loaded code has hit, by class. A child that hung takes its own with it. */
    public Map<String, List<Integer>> probes() {
        ChildProcess running = child;
        if (lostProbes) {
            throw died();
        } else if (running == null) {
            return Map.of();
        }
        Future<?> alarm = ALARMS.schedule(running::kill, maxBatchTime.toMillis(), TimeUnit.MILLISECONDS);
        try {
            running.send(Requests.ofProbes());
            return Requests.readProbes(running.receive());
        } catch (IOException e) {
            discardChild();
            throw died();
        } finally {
            alarm.cancel(false);
        }
    }

    @Override
    public void run(List<Run> runs, Consumer<Trace> sink) {
        int done = 0;
        boolean filledTheHeap = false;
        while (done < runs.size()) {
            if (deathsInARow >= MAX_DEATHS_IN_A_ROW || Thread.currentThread().isInterrupted()) {
                throw died();
            } else if (outOfTime) {
                sink.accept(outOfTime());
                return;
            }
            ChildProcess running = child();
            Future<?> alarm = ALARMS.schedule(running::kill, maxBatchTime.toMillis(), TimeUnit.MILLISECONDS);
            try {
                running.send(Requests.ofRuns(runs.subList(done, runs.size()), hangMillis));
                Trace trace = Trace.EMPTY;
                for (; done < runs.size(); done++) {
                    trace = deliver(running, Replies.read(running.receive(), trace), sink);
                    deathsInARow = 0;
                    if (trace.fault() != null) {
                        return;
                    }
                }
            } catch (IOException died) {
                boolean fullHeap = running.diedOfAFullHeap();
                discardChild();
                outOfTime = spentByEarlierChildren.compareTo(timeAllowed()) > 0;
                if (fullHeap && filledTheHeap) {
                    sink.accept(stopped("your code filled the memory of the JVM that ran it"));
                    return;
                }
                // What has filled it once may be left over from earlier runs.
                filledTheHeap |= fullHeap;
                deathsInARow += fullHeap ? 0 : 1;
                lostProbes |= !fullHeap;
            } finally {
                alarm.cancel(false);
            }
        }
    }

    @Override
    public void close() {
        if (!firstUsed) {
            first.handle((unused, failed) -> Optional.ofNullable(unused)).join().ifPresent(ChildProcess::kill);
        }
        discardChild();
    }

    /** Passes on a trace, or in its place the news that time is up. */
    private Trace deliver(ChildProcess running, Trace received, Consumer<Trace> sink) {
        Trace trace = received;
        if (trace.fault() == null && isOutOfTime(running)) {
            trace = outOfTime();
        }
        Fault fault = trace.fault();
        if (fault != null && fault.kind() == Fault.Kind.TIMED_OUT) {
            hangMillis = LATER_HANG_MILLIS;
            discardChild();
        } else if (fault != null && fault.summary().equals(Faults.OUT_OF_MEMORY)) {
            // A JVM gives a stack trace for only its first few such errors.
            discardChild();
        }
        boolean delivered = false;
        try {
            sink.accept(trace);
            delivered = true;
        } finally {
            if (!delivered) {
                // The rest of the batch is still in the pipe.
                discardChild();
            }
        }
        return trace;
    }

    private boolean isOutOfTime(ChildProcess running) {
        if (System.nanoTime() - lastLook > BETWEEN_LOOKS_AT_THE_CLOCK.toNanos()) {
            lastLook = System.nanoTime();
            outOfTime = spentByEarlierChildren.plus(running.processorTime()).compareTo(timeAllowed()) > 0;
        }
        return outOfTime;
    }

    private ChildProcess child() {
        if (child != null) {
            return child;
        }
        try {
            ChildProcess started = firstUsed ? launcher.start() : first.join();
            firstUsed = true;
            child = started;
            started.send(Requests.ofProgram(method, program));
            return started;
        } catch (CompletionException e) {
            throw e.getCause() instanceof ToolException cause ? cause : e;
        } catch (IOException e) {
            throw new ToolException("the JVM for the submission ended before it was given any code", e);
        }
    }

    private void discardChild() {
        if (child != null) {
            spentByEarlierChildren = spentByEarlierChildren.plus(child.processorTime());
            child.kill();
            child = null;
        }
    }

    private Duration timeAllowed() {
        long forDepth =
                (long) Math.pow(TIMES_LONGER_FOR_EACH_STEP_OF_DEPTH, Math.max(0, depth - Thoroughness.DEFAULT.depth()));
        return PROCESSOR_TIME.multipliedBy(forDepth * (program.reloadAfterCrash() ? TIMES_LONGER_WITH_RELOADING : 1));
    }

    private Trace outOfTime() {
        return stopped(
                "your code has used up the " + timeAllowed().toSeconds() + " s of processor time that all tests share");
    }

    private static ToolException died() {
        return new ToolException(
                "the JVM for the submission was killed or fell silent; the machine may be short of memory");
    }

    private static Trace stopped(String why) {
        return new Trace(List.of(), new Fault(Fault.Kind.TIMED_OUT, why, List.of()), "");
    }
}
