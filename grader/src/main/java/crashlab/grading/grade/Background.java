package crashlab.grading.grade;

import crashlab.replay.text.ToolException;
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

    /** Starts work beside the tests. Its stack is deep, since compilers and parsers recurse. */
    static <T> Future<T> start(String name, Callable<T> work) {
        FutureTask<T> task = new FutureTask<>(work);
        Thread thread = new Thread(null, task, name, STACK_BYTES);
        thread.setDaemon(true);
        thread.start();
        return task;
    }

    /** The work's result, or empty if it takes longer than the backstop. */
    static <T> Optional<T> await(Future<T> work, Duration backstop) {
        try {
            return Optional.of(work.get(backstop.toSeconds(), TimeUnit.SECONDS));
        } catch (TimeoutException e) {
            work.cancel(true);
            return Optional.empty();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new ToolException("grading was interrupted", e);
        } catch (ExecutionException e) {
            throw e.getCause() instanceof ToolException tool
                    ? tool
                    : new ToolException(String.valueOf(e.getCause()), Objects.requireNonNull(e.getCause()));
        }
    }
}
