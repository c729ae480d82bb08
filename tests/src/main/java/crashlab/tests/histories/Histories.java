package crashlab.tests.histories;

import crashlab.replay.explore.Examiner;
import crashlab.replay.explore.Plan;
import crashlab.replay.junit.Lab;
import crashlab.replay.scenario.Setup;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.TestReporter;

/** Runs every small history in one section. None of it depends on the course's seed. */
public final class Histories {
    // Each further choice for a write multiplies the histories, so all choices are tried only in shorter ones.
    private static final int FEWER_STEPS_FOR_EVERY_CHOICE = 2;

    private final Setup setup;
    private final Examiner examiner;
    private final Crashes crashes;

    /** The histories run on this setup, and the examiner makes of them what the submission is asked. */
    public Histories(Setup setup, Examiner examiner) {
        // The record file has two pages, and the plain one must fit beside them.
        this.setup =
                TransactionSteps.Kind.OPERATION.fits(setup) ? setup.withPoolFrames(Setup.MIN_POOL_FRAMES + 1) : setup;
        this.examiner = examiner;
        this.crashes = Crashes.in(setup, examiner);
    }

    /** Every order of steps, and in the shorter histories every choice of bytes too. */
    public void everyOrder(Lab lab, TestReporter reporter) {
        report(lab, reporter, everyOrder(lab));
    }

    /** The same. Returns how many runs that took. */
    public long everyOrder(Lab lab) {
        TransactionSteps work = new TransactionSteps(setup.withEagerFlusher(false), TransactionSteps.Writes.ONE_RANGE);
        int depth = lab.thoroughness().depth();
        long runs = lab.search(List.of(shorter(TransactionSteps.Writes.EVERY_RANGE, lab)), examiner);
        if (crashes == Crashes.NONE) {
            // With no crash, a background flush shows only in flushedLsn. Code that never asks cannot tell.
            long asked = lab.explorer(setup).runsThatAskedForFlushedLsn();
            runs += lab.search(List.of(histories(work.without(TransactionSteps.Kind.LOG_FLUSH), depth)), examiner);
            if (lab.explorer(setup).runsThatAskedForFlushedLsn() == asked) {
                return runs;
            }
        }
        return runs + lab.search(List.of(histories(work, depth)), examiner);
    }

    /** Zeros, the value that is there already, and one that comes back, in every order. */
    void everyValue(Lab lab) {
        lab.search(List.of(shorter(TransactionSteps.Writes.TWO_VALUES, lab)), examiner);
    }

    /** Every order of calls on a log manager. */
    public static void everyOrderOfCalls(Setup setup, Lab lab, TestReporter reporter) {
        int depth = lab.thoroughness().depth();
        List<Plan> plans = List.of(
                new SmallHistories(setup, new LogCalls(true), Crashes.ANY, depth - FEWER_STEPS_FOR_EVERY_CHOICE),
                new SmallHistories(setup, new LogCalls(false), Crashes.ANY, depth));
        report(lab, reporter, lab.search(plans, Examiner.DIRECT));
    }

    private Plan shorter(TransactionSteps.Writes writes, Lab lab) {
        Setup eager = setup.withEagerFlusher(crashes != Crashes.NONE);
        TransactionSteps work = new TransactionSteps(eager, writes);
        // A single pass gets one step more for the crash, except where each step may be an operation of four records.
        boolean oneMore = crashes == Crashes.AT_THE_END
                && (writes == TransactionSteps.Writes.TWO_VALUES || !work.has(TransactionSteps.Kind.OPERATION));
        int depth = lab.thoroughness().depth() - FEWER_STEPS_FOR_EVERY_CHOICE + (oneMore ? 1 : 0);
        return histories(
                writes == TransactionSteps.Writes.TWO_VALUES && crashes != Crashes.NONE
                        ? work.without(TransactionSteps.Kind.CHECKPOINT)
                        : work,
                depth);
    }

    private Plan histories(TransactionSteps work, int depth) {
        return new SmallHistories(work.setup(), work, crashes, depth);
    }

    private static void report(Lab lab, TestReporter reporter, long runs) {
        int depth = lab.thoroughness().depth();
        reporter.publishEntry(Lab.REMARK, String.format(Locale.ROOT, "Up to %d steps: %,d runs.", depth, runs));
    }
}
