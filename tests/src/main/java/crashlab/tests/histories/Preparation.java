package crashlab.tests.histories;

import crashlab.replay.explore.AnswerKey;
import crashlab.replay.explore.CrashStateExaminer;
import crashlab.replay.explore.Examiner;
import crashlab.replay.explore.Reference;
import crashlab.replay.junit.Lab;
import crashlab.replay.junit.Session;
import crashlab.replay.junit.SubmissionUnderTest;
import crashlab.replay.junit.Thoroughness;
import crashlab.replay.method.RecoveryMethod;
import crashlab.replay.scenario.Setup;
import java.util.Map;
import java.util.Optional;

/**
 * Has the reference make the crash states that the single passes will be asked about, which are then kept.
 *
 * @param setup the one that their scripts run on
 */
public record Preparation(RecoveryMethod method, Setup setup, Effort effort) implements Runnable {
    @Override
    public void run() {
        Examiner askingNothing =
                new CrashStateExaminer(method.restartParts().get(0).name(), (crashed, left) -> Optional.empty());
        Session.grading(
                new SubmissionUnderTest(Reference.explorer(method), Map.of(), AnswerKey.NONE),
                Session.DEFAULT_SEED,
                Thoroughness.DEFAULT,
                session -> {
                    Lab lab = session.lab("preparation", false);
                    new Histories(setup, askingNothing).everyOrder(lab);
                    new Limits(setup, askingNothing, effort).values(lab);
                    new Limits(setup, askingNothing, effort).largeNumbers(lab);
                });
    }
}
