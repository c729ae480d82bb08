package crashlab.grading.grade;

import crashlab.replay.text.InputException;
import crashlab.replay.text.ToolException;
import crashlab.replay.wire.ProcessorTime;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Work on other threads. */
public final class Background {
    private static final long STACK_BYTES = 16 << 20;
    private static final int LOOKS_WITHIN_THE_LIMIT = 25;
    private static final int MAX_LOOKS = 10 * LOOKS_WITHIN_THE_LIMIT;

    private Background() {}

    /** The results in order, with up to {@code jobs} of them worked out at once. */
    public static <T> List<T> all(int count, int jobs, IntFunction<T> work) {
        ExecutorService pool = Executors.newFixedThreadPool(jobs);
        try {
            List<CompletableFuture<T>> started = IntStream.range(0, count)
                    .mapToObj(index -> CompletableFuture.supplyAsync(() -> work.apply(index), pool))
                    .toList();
            return started.stream().map(CompletableFuture::join).toList();
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        } finally {
            pool.shutdownNow();
        }
    }

    /** Work that runs beside the tests. */
    record Task<T>(Future<T> result, Thread thread) {
        /**
         * The result, or empty if the work has used up this much processor time while it was waited for. A machine that
         * gives it too little time to finish is a {@link ToolException}.
         */
        Optional<T> within(Duration processorTime) {
            Duration betweenLooks = processorTime.dividedBy(LOOKS_WITHIN_THE_LIMIT);
            // Reading that clock loads many classes, so quick work never does.
            Optional<T> done = after(betweenLooks);
            Duration before = done.isPresent() ? Duration.ZERO : ProcessorTime.of(thread);
            // A pause of any length costs one look.
            for (int look = 0; done.isEmpty(); look++) {
                boolean usedUp = ProcessorTime.of(thread).minus(before).compareTo(processorTime) > 0;
                if (usedUp || look == MAX_LOOKS) {
                    result.cancel(true);
                    if (usedUp) {
                        return Optional.empty();
                    }
                    throw new ToolException(
                            "the machine gave " + thread.getName() + " too little time; it may be overloaded");
                }
                done = after(betweenLooks);
            }
            return done;
        }

        /** The result, or empty if it is not there after this time by the clock. */
        Optional<T> after(Duration wait) {
            try {
                return Optional.of(result.get(wait.toMillis(), TimeUnit.MILLISECONDS));
            } catch (TimeoutException e) {
                return Optional.empty();
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new ToolException("grading was interrupted", e);
            } catch (ExecutionException e) {
                Throwable cause = Objects.requireNonNull(e.getCause());
                // A path that cannot be read is the user's fault, not the grader's.
                if (cause instanceof ToolException || cause instanceof InputException) {
                    throw (RuntimeException) cause;
                }
                throw new ToolException(thread.getName() + " failed: " + cause, cause);
            }
        }
    }

    /** Its stack is deep, since compilers and parsers recurse. */
    static <T> Task<T> start(String name, Callable<T> work) {
        FutureTask<T> task = new FutureTask<>(work);
        Thread thread = new Thread(null, task, name, STACK_BYTES);
        thread.setDaemon(true);
        thread.start();
        return new Task<>(task, thread);
    }
}
