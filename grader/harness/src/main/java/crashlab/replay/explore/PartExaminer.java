package crashlab.replay.explore;

/** An examiner whose scripts run on the reference, and which asks the submission for one kind of test only. */
public interface PartExaminer extends Examiner {
    String test();
}
