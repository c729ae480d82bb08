package crashlab.grading.grade;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import crashlab.replay.text.ToolException;
import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.Test;

/** Compiling and the style check are both waited for in this way. */
class BackgroundTest {
    private static final Duration LIMIT = Duration.ofMillis(100);

    @Test
    void workThatIsHeldUpPastItsLimitStillCounts() {
        assertThat(Background.start("paused", () -> {
                            Thread.sleep(3 * LIMIT.toMillis());
                            return 1;
                        })
                        .within(LIMIT))
                .contains(1);
    }

    @Test
    void workThatNeverGetsTheProcessorIsTheMachinesFault() {
        assertThatThrownBy(() -> Background.start("starved", () -> {
                            new CountDownLatch(1).await();
                            return 1;
                        })
                        .within(LIMIT))
                .isInstanceOf(ToolException.class)
                .hasMessageContaining("too little time");
    }

    @Test
    void workThatUsesUpItsProcessorTimeIsOver() {
        assertThat(Background.start("endless", () -> {
                            while (!Thread.currentThread().isInterrupted()) {
                                Thread.onSpinWait();
                            }
                            return 1;
                        })
                        .within(LIMIT.multipliedBy(3)))
                .isEmpty();
    }

    @Test
    void aLackOfMemoryIsTheMachinesFault() {
        assertThatThrownBy(() -> Background.start("style", () -> {
                            throw new OutOfMemoryError();
                        })
                        .within(LIMIT))
                .isInstanceOf(ToolException.class);
    }
}
