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
        this.setup = setup;
        this.examiner = examiner;
        this.crashes = Crashes.in(setup, examiner);
    }

    /** Every order of steps, and in the shorter histories every choice of bytes too. */
    public void everyOrder(Lab lab, TestReporter reporter) {
        // An eager flusher leaves every log and disk that a lazy one can, and in fewer steps.
        Setup deep = setup.withEagerFlusher(crashes == Crashes.AT_THE_END);
        report(
                lab,
                reporter,
                lab.search(
                        List.of(
                                shorter(Work.Writes.EVERY_RANGE, lab),
                                new SmallHistories(deep, new Work(deep, Work.Writes.ONE_RANGE), crashes, lab.depth())),
                        examiner));
    }

    /** Zeros, the value that is there already, and one that comes back, in every order. */
    void everyValue(Lab lab) {
        lab.search(List.of(shorter(Work.Writes.TWO_VALUES, lab)), examiner);
    }

    /** Every order of calls on a log manager. */
    public static void everyOrderOfCalls(Setup setup, Lab lab, TestReporter reporter) {
        report(
                lab,
                reporter,
                lab.search(
                        List.of(
                                new SmallHistories(
                                        setup,
                                        new LogCalls(true),
                                        Crashes.ANY,
                                        lab.depth() - FEWER_STEPS_FOR_EVERY_CHOICE),
                                new SmallHistories(setup, new LogCalls(false), Crashes.ANY, lab.depth())),
                        Examiner.DIRECT));
    }

    private Plan shorter(Work.Writes writes, Lab lab) {
        Setup eager = setup.withEagerFlusher(crashes != Crashes.NONE);
        int depth = lab.depth() - FEWER_STEPS_FOR_EVERY_CHOICE + (crashes == Crashes.AT_THE_END ? 1 : 0);
        return new SmallHistories(eager, new Work(eager, writes), crashes, depth);
    }

    private static void report(Lab lab, TestReporter reporter, long runs) {
        reporter.publishEntry(Lab.REMARK, String.format(Locale.ROOT, "Up to %d steps: %,d runs.", lab.depth(), runs));
    }
}
