package crashlab.grading.grade;

import crashlab.replay.text.ToolException;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** Work on a submission that runs beside the tests. The stack is deep, since compilers and parsers recurse. */
final class Background {
    private static final long STACK_BYTES = 16 << 20;

    private Background() {}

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
                    : new ToolException(String.valueOf(e.getCause()), e);
        }
    }
}
