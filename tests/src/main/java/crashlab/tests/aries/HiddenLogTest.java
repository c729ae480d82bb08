package crashlab.tests.aries;

import static crashlab.replay.assignment.Assignment.HIDDEN;

import crashlab.engine.Bytes;
import crashlab.engine.Lsn;
import crashlab.engine.PageId;
import crashlab.engine.TxnId;
import crashlab.engine.log.LogRecord;
import crashlab.engine.log.LogRecord.BeginCheckpoint;
import crashlab.engine.log.LogRecord.Clr;
import crashlab.engine.log.LogRecord.Commit;
import crashlab.engine.log.LogRecord.End;
import crashlab.engine.log.LogRecord.EndCheckpoint;
import crashlab.engine.log.LogRecord.Update;
import crashlab.methods.aries.Aries;
import crashlab.replay.explore.Examiner;
import crashlab.replay.junit.AtTheLimits;
import crashlab.replay.junit.GradedTest;
import crashlab.replay.junit.Lab;
import crashlab.replay.scenario.Scenario;
import crashlab.replay.scenario.Setup;
import crashlab.replay.scenario.Step;
import crashlab.tests.histories.Histories;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestReporter;

/** The log manager alone, called directly. */
@Tag("log")
public final class HiddenLogTest {
    private static final List<Step.LogCall.Call> CALLS = List.of(
            Step.LogCall.Call.FLUSH,
            Step.LogCall.Call.READ,
            Step.LogCall.Call.SCAN,
            Step.LogCall.Call.SCAN_WHILE_FLUSHING,
            Step.LogCall.Call.WRITE_MASTER,
            Step.LogCall.Call.READ_MASTER);
    private static final Setup SETUP = Setup.of(new Aries(), Aries.LOG.name());

    @Test
    @GradedTest(name = "Flushing to each record", number = "1.11", visibility = HIDDEN)
    void flushBoundaries(Lab lab) {
        lab.check("""
                test log
                flush -
                append COMMIT T1 prev=-
                flush r1
                flush r1
                append BEGIN_CHECKPOINT
                append UPDATE T2 P1 @0 0x0000 0x0102 prev=-
                append ABORT T2 prev=34
                flush r1
                flush r2
                flush r3
                flush -
                flush r4
                flush r2
                append END T2 prev=79
                append END T1 prev=0
                flush r6
                scan -
                """);
    }

    @Test
    @GradedTest(name = "Scans from every kind of place", number = "1.12", visibility = HIDDEN)
    void scans(Lab lab) {
        lab.check("""
                test log
                scan -
                append BEGIN_CHECKPOINT
                scan r1
                append END_CHECKPOINT txns={T1:aborting:7} dpt={P2:7}
                flush r2
                scan r2
                append CLR T1 P2 @3 9 undoes=7 undoNext=- prev=7
                append END T1 prev=55
                scan r3
                scan r4
                scan-while-flushing r3
                append COMMIT T2 prev=-
                append END T2 prev=140
                scan-while-flushing -
                """);
    }

    @Test
    @AtTheLimits
    @GradedTest(name = "Large records and long logs", number = "1.13", visibility = HIDDEN)
    void largeNumbers(Lab lab) {
        LogLimits.check(SETUP, lab);
    }

    @Test
    @GradedTest(name = "Random calls", number = "1.14", visibility = HIDDEN)
    void randomCalls(Lab lab) {
        Random random = lab.random();
        lab.check(
                Stream.generate(() -> Scenario.of(SETUP, calls(random, 30)))
                        .limit(15)
                        .toList(),
                Examiner.DIRECT);
    }

    @Test
    @GradedTest(name = "A tear at every byte, twice over", number = "1.15", max_score = 2, visibility = HIDDEN)
    void tornTails(Lab lab) {
        lab.check("""
                test log
                append UPDATE T1 P1 @0 0 5 prev=-
                append COMMIT T1 prev=0
                flush r2
                crash anywhere
                restart
                scan -
                append BEGIN_CHECKPOINT
                read r3
                flush r3
                crash anywhere
                restart
                scan -
                """);
    }

    @Test
    @GradedTest(name = "The master record across crashes", number = "1.16", visibility = HIDDEN)
    void masterAcrossCrashes(Lab lab) {
        lab.check("""
                test log
                append BEGIN_CHECKPOINT
                write-master r1
                append BEGIN_CHECKPOINT
                write-master r2
                append COMMIT T1 prev=-
                flush r3
                crash anywhere
                restart
                read-master
                read r1
                append BEGIN_CHECKPOINT
                write-master r4
                crash
                restart
                read-master
                scan -
                """);
    }

    @Test
    @GradedTest(name = "Random calls and crashes", number = "1.17", visibility = HIDDEN)
    void randomCrashes(Lab lab) {
        Random random = lab.random();
        List<Step> ending = Step.parseAll("flush r99", "crash", "restart", "scan -");
        Supplier<List<Step>> script = () -> Stream.of(
                        calls(random, 6),
                        List.of(
                                Step.parse("append ABORT T1 prev=-"),
                                ending.get(0),
                                Step.Crash.anywhere(),
                                new Step.Restart()),
                        calls(random, 6),
                        ending)
                .<Step>flatMap(List::stream)
                .toList();
        lab.check(List.of(Scenario.of(SETUP, script.get()), Scenario.of(SETUP, script.get())), Examiner.DIRECT);
    }

    @Test
    @GradedTest(name = "Every small history", number = "1.18", visibility = HIDDEN)
    void everySmallHistory(Lab lab, TestReporter reporter) {
        Histories.everyOrderOfCalls(SETUP, lab, reporter);
    }

    @Test
    @GradedTest(name = "A scan behaves like a Java collection", number = "1.19", visibility = HIDDEN)
    void iterators(Lab lab) {
        for (String call : List.of("scan-twice", "scan-by-next", "scan-while-appending")) {
            lab.check("""
                    test log
                    CALL -
                    append COMMIT T1 prev=-
                    append BEGIN_CHECKPOINT
                    CALL r1
                    flush r2
                    CALL r1
                    append END T1 prev=0
                    append ABORT T2 prev=-
                    CALL r2
                    CALL -
                    crash
                    restart
                    CALL -
                    """.replace("CALL", call));
        }
    }

    private static List<Step> calls(Random random, int count) {
        List<Step> steps = new ArrayList<>();
        int records = 0;
        while (steps.size() < count) {
            if (records == 0 || random.nextBoolean()) {
                steps.add(new Step.Append(record(random)));
                records++;
            } else {
                Step.LogCall.Call call = CALLS.get(random.nextInt(CALLS.size()));
                steps.add(new Step.LogCall(
                        call, call == Step.LogCall.Call.READ_MASTER ? 0 : 1 + random.nextInt(records)));
            }
        }
        return steps;
    }

    private static LogRecord record(Random random) {
        TxnId txn = new TxnId(1 + random.nextInt(9));
        PageId page = new PageId(1 + random.nextInt(9));
        Bytes image = Bytes.zeros(1 + random.nextInt(4));
        return switch (random.nextInt(6)) {
            case 0 -> new Update(txn, Lsn.NONE, page, 0, image, image.with(0, Bytes.of((byte) 7)));
            case 1 -> new Clr(txn, new Lsn(0), page, 0, image, new Lsn(0), Lsn.NONE);
            case 2 -> new Commit(txn, Lsn.NONE);
            case 3 -> new End(txn, Lsn.NONE);
            case 4 -> new BeginCheckpoint();
            default -> new EndCheckpoint(Map.of(), Map.of(page, new Lsn(0)));
        };
    }
}
