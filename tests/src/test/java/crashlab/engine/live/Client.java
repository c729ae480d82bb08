package crashlab.engine.live;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;

/** Work on a thread of its own. */
final class Client {
    private final FutureTask<Boolean> task;
    private final Thread thread;

    Client(Runnable work) {
        task = new FutureTask<>(work, true);
        thread = new Thread(task);
        thread.setDaemon(true);
        thread.start();
    }

    /** Returns once the thread waits inside the named method. */
    Client waitingIn(Class<?> type, String method) throws InterruptedException {
        while (thread.getState() != Thread.State.WAITING
                || Stream.of(thread.getStackTrace())
                        .noneMatch(frame -> frame.getClassName().equals(type.getName())
                                && frame.getMethodName().equals(method))) {
            assertThat(task).as("the client has to wait").isNotDone();
            Thread.sleep(1);
        }
        return this;
    }

    Client waitingForLock() throws InterruptedException {
        return waitingIn(Latch.class, "await");
    }

    void interrupt() {
        thread.interrupt();
    }

    void join() throws Throwable {
        try {
            task.get();
        } catch (ExecutionException e) {
            throw e.getCause();
        }
    }
}
