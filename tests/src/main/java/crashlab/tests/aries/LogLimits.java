package crashlab.tests.aries;

import crashlab.engine.Lsn;
import crashlab.engine.TxnId;
import crashlab.engine.log.LogCodec;
import crashlab.engine.log.LogRecord.Commit;
import crashlab.replay.explore.Examiner;
import crashlab.replay.junit.Lab;
import crashlab.replay.scenario.Scenario;
import crashlab.replay.scenario.Setup;
import crashlab.replay.scenario.Step;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Takes a log manager to the limits that the handout states. */
final class LogLimits {
    private static final int RECORDS_IN_ONE_FLUSH = 1_200;
    private static final int LARGEST_RECORD = 499_900;
    private static final int LARGEST_RECORDS_IN_A_LOG = 5;
    private static final int EVERY_LENGTH_UP_TO = 140;
    private static final int LARGEST_POWER_OF_TWO = 1 << 17;
    private static final int[] BUFFER_CAPACITIES = {8, 10, 16, 20, 32, 50, 64, 100, 128, 256, 512, 1_000, 1_024};
    private static final int FRAME_BESIDE_VALUES = LogCodec.encode(new Step.AppendLarge(0).record()).length;

    private LogLimits() {}

    static void check(Setup setup, Lab lab) {
        lab.check("""
                test log
                append UPDATE T9223372036854775807 P2147483647 @99999 0xffff 0x0000 prev=999999999999999999
                append UPDATE T0 P0 @0 0x00000000 0x00000000 prev=0
                append UPDATE T0 P0 @0 0x00000000 0x00000000 prev=0
                read r1
                flush r2
                flush r3
                crash anywhere
                restart
                scan -
                """);
        lab.check(lengths().mapToObj(length -> oneFlush(setup, length)).toList(), Examiner.DIRECT);
        lab.check(
                Stream.of("crash after 1 log=5000", "crash after 1 log=66000", "crash after 1 log=garbled")
                        .map(tear -> script(
                                setup,
                                "append COMMIT T1 prev=-",
                                "flush r1",
                                "append large 70000",
                                "flush r2",
                                tear,
                                "restart",
                                "append END T1 prev=0",
                                "flush r9",
                                "crash",
                                "restart",
                                "scan -"))
                        .toList(),
                Examiner.DIRECT);
        lab.check(
                IntStream.of(BUFFER_CAPACITIES)
                        .mapToObj(count -> fullBuffer(setup, count))
                        .toList(),
                Examiner.DIRECT);
        lab.check(manyRecords(setup));
        lab.check(longLog(setup));
    }

    /** Every short length, and those that put a frame's end, or the next one's header, on a power of two. */
    private static IntStream lengths() {
        return IntStream.concat(
                IntStream.range(FRAME_BESIDE_VALUES + 2, EVERY_LENGTH_UP_TO),
                IntStream.iterate(
                                Integer.highestOneBit(2 * EVERY_LENGTH_UP_TO),
                                power -> power <= LARGEST_POWER_OF_TWO,
                                power -> 2 * power)
                        .flatMap(power -> (power > LARGEST_POWER_OF_TWO / 4
                                        ? IntStream.of(0, 1)
                                        : IntStream.of(-LogCodec.HEADER_BYTES, -1, 0, 1, LogCodec.HEADER_BYTES))
                                .map(off -> power + off)));
    }

    private static Scenario oneFlush(Setup setup, int length) {
        return script(
                setup,
                "append large " + (length - FRAME_BESIDE_VALUES),
                "flush r1",
                "append COMMIT T1 prev=-",
                "read r2",
                "flush r2",
                "crash",
                "restart",
                "scan -");
    }

    /** Flushes of exactly this many records, and of one more. */
    private static Scenario fullBuffer(Setup setup, int count) {
        List<Step> steps = new ArrayList<>(commits(count));
        steps.add(new Step.LogCall(Step.LogCall.Call.FLUSH, count));
        steps.addAll(commits(count + 1));
        steps.add(new Step.LogCall(Step.LogCall.Call.FLUSH, 2 * count + 1));
        return Scenario.of(setup, steps);
    }

    private static List<Step> commits(int count) {
        return IntStream.range(0, count)
                .<Step>mapToObj(txn -> new Step.Append(new Commit(new TxnId(txn), Lsn.NONE)))
                .toList();
    }

    /**
     * They are read in the tail, on the device, and after a crash, far behind the master record and far ahead of it.
     */
    private static Scenario manyRecords(Setup setup) {
        List<Step> appends = commits(RECORDS_IN_ONE_FLUSH);
        return Scenario.of(
                setup,
                Stream.of(
                                appends,
                                Step.parseAll(
                                        "read r1",
                                        "read r600",
                                        "scan r1190",
                                        "flush r1200",
                                        "read r1",
                                        "read r1025",
                                        "write-master r2",
                                        "crash",
                                        "restart",
                                        "scan r1"),
                                appends,
                                Step.parseAll(
                                        "flush r1201",
                                        "read r1300",
                                        "scan-while-flushing r2390",
                                        "write-master r2399",
                                        "crash",
                                        "restart",
                                        "read-master",
                                        "read r1",
                                        "read r2400",
                                        "scan r1199"))
                        .flatMap(List::stream)
                        .toList());
    }

    private static Scenario longLog(Setup setup) {
        List<Step> steps = new ArrayList<>(
                Step.parseAll("append COMMIT T1 prev=-", "append large " + LARGEST_RECORD, "read r2", "flush r2"));
        for (int record = 1; record < LARGEST_RECORDS_IN_A_LOG; record++) {
            steps.add(new Step.AppendLarge(LARGEST_RECORD - record));
        }
        steps.addAll(Step.parseAll(
                "flush r99",
                "append END T1 prev=0",
                "append ABORT T2 prev=-",
                "append END T2 prev=-",
                "read r8",
                "write-master r7",
                "scan-twice r7",
                "flush r99",
                "crash",
                "restart",
                "read r2",
                "append BEGIN_CHECKPOINT",
                "write-master r99",
                "read-master",
                "scan r6"));
        return Scenario.of(setup, steps);
    }

    private static Scenario script(Setup setup, String... lines) {
        return Scenario.of(setup, Step.parseAll(lines));
    }
}
