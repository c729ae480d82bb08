package crashlab.replay.explore;

import static org.assertj.core.api.Assertions.assertThat;

import crashlab.engine.Bytes;
import crashlab.engine.PageId;
import crashlab.engine.device.PageImage;
import crashlab.replay.devices.DeviceOp;
import crashlab.replay.judge.History;
import crashlab.replay.judge.LogChecks;
import crashlab.replay.scenario.Step;
import crashlab.replay.toy.Toy;
import crashlab.replay.toy.ToyMethod;
import crashlab.replay.trace.Event;
import crashlab.replay.trace.Phase;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class CrashPointsTest {
    private static final PageId PAGE = new PageId(1);
    private static final Event READ = new Event.Device(new DeviceOp.PageRead(PAGE));
    private static final Event WRITE = new Event.Device(new DeviceOp.PageWrite(PAGE, PageImage.blank(64)));
    private static final Event SYNC = new Event.Device(new DeviceOp.DataSync());

    @Test
    void operationsAreCountedWithinTheirStepAndReadsAreLeftOut() {
        assertThat(anywhere(ToyMethod.ON_DEVICE, began(0), SYNC, READ, began(0), SYNC, began(1), READ, SYNC))
                .containsExactly("0: crash after 1", "0: crash after 2", "1: crash after 1");
    }

    @Test
    void anUnsyncedPageIsLostOrKept() {
        assertThat(anywhere(ToyMethod.ON_DEVICE, began(0), WRITE, SYNC))
                .containsExactly("0: crash after 1", "0: crash after 1 writes=kept", "0: crash after 2");
    }

    @Test
    void aTestOfTheLogTearsAWriteAtEveryByte() {
        assertThat(anywhere(LogChecks.TEST, began(0), append(3)))
                .containsExactlyInAnyOrder(
                        "0: crash after 1",
                        "0: crash after 1 log=1",
                        "0: crash after 1 log=2",
                        "0: crash after 1 log=garbled",
                        "0: crash after 1 log=kept");
    }

    @Test
    void aLongWriteIsTornAtFewerPlacesThanItHasBytes() {
        assertThat(anywhere(LogChecks.TEST, began(0), append(1_000))).hasSizeBetween(50, 200);
    }

    @Test
    void otherTestsDamageAWriteInOneWay() {
        assertThat(anywhere(ToyMethod.ON_DEVICE, began(0), append(30)))
                .hasSize(3)
                .doesNotHaveDuplicates()
                .contains("0: crash after 1", "0: crash after 1 log=kept");
    }

    @Test
    void aRunThatWritesNothingIsCrashedAtItsEnd() {
        assertThat(anywhere(ToyMethod.ON_DEVICE, began(0), READ, began(1))).containsExactly("1: crash");
    }

    @Test
    void aFixedCrashIsTheOnlyOneAndLeavesWhatItNames() {
        Step.Crash wanted = (Step.Crash) Step.parse("crash log=2 writes=kept");

        assertThat(points(ToyMethod.ON_DEVICE, wanted, began(0), append(3), WRITE))
                .singleElement()
                .satisfies(point -> {
                    assertThat(point.crash()).isEqualTo(wanted);
                    assertThat(point.remains().disk().log()).isEqualTo(Bytes.zeros(2));
                });
    }

    private static List<String> anywhere(String test, Event... events) {
        return points(test, Step.Crash.anywhere(), events).stream()
                .map(point -> point.step() + ": " + point.crash())
                .toList();
    }

    private static List<CrashPoint> points(String test, Step.Crash wanted, Event... events) {
        Plan plan =
                Plan.of(Toy.scenario("test " + test + "; flush log; flush log").then(wanted, new Step.Restart()));
        Branch branch = Branch.first(0, plan);
        History history = branch.history(branch.run(plan.scripts().iterator().next(), false), Set.of());
        CrashPoints points = new CrashPoints(history, plan, 0);
        for (Event event : events) {
            history.apply(event);
            points.accept(event);
        }
        return points.all();
    }

    private static Event began(int step) {
        return new Event.Began(step, Phase.STEP);
    }

    private static Event append(int bytes) {
        return new Event.Device(new DeviceOp.LogAppend(Bytes.zeros(bytes)));
    }
}
