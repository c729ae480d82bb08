package crashlab.aries;

import crashlab.replay.junit.GradedTest;
import crashlab.replay.junit.Lab;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Task 1. These call the log manager directly; {@code r2} names the second record of the log. */
@Tag("log")
public class Task1LogTest {
    @Test
    @GradedTest(name = "Appends wait in the tail", number = "1.01")
    void appendsWaitInTheTail(Lab lab) {
        lab.check("""
                test log
                append UPDATE T1 P1 @0 0 5 prev=-
                append UPDATE T2 P2 @4 0x0000 0x0607 prev=-
                append BEGIN_CHECKPOINT
                append COMMIT T1 prev=0
                """);
    }

    @Test
    @GradedTest(name = "Flush, and read from the device and the tail", number = "1.02")
    void flushAndRead(Lab lab) {
        lab.check("""
                test log
                append UPDATE T1 P1 @0 0 5 prev=-
                append COMMIT T1 prev=0
                flush r2
                append END T1 prev=43
                read r1
                read r3
                flush r3
                read r3
                """);
        // Several records wait in the tail, and one flush writes them all.
        lab.check("""
                test log
                append UPDATE T1 P1 @0 0 5 prev=-
                append UPDATE T2 P2 @0 0 6 prev=-
                append UPDATE T3 P3 @0 0 7 prev=-
                append UPDATE T4 P4 @0 0 8 prev=-
                read r2
                flush r4
                read r2
                """);
    }

    @Test
    @GradedTest(name = "Scan across the device and the tail", number = "1.03")
    void scan(Lab lab) {
        lab.check("""
                test log
                append UPDATE T1 P1 @0 0 5 prev=-
                append COMMIT T1 prev=0
                flush r2
                append END T1 prev=43
                scan -
                scan r2
                scan-while-flushing r1
                """);
    }

    @Test
    @GradedTest(name = "The master record", number = "1.04")
    void masterRecord(Lab lab) {
        lab.check("""
                test log
                read-master
                append COMMIT T1 prev=-
                append BEGIN_CHECKPOINT
                write-master r2
                read-master
                """);
        // After a crash, only the device remembers.
        lab.check("""
                test log
                append BEGIN_CHECKPOINT
                flush r1
                write-master r1
                crash
                restart
                read-master
                """);
    }

    @Test
    @GradedTest(name = "Reopen after a crash in a flush", number = "1.05")
    void reopen(Lab lab) {
        lab.check("""
                test log
                append UPDATE T1 P1 @0 0 5 prev=-
                append COMMIT T1 prev=0
                flush r2
                crash anywhere
                restart
                append ABORT T2 prev=-
                flush r3
                scan -
                """);
    }
}
