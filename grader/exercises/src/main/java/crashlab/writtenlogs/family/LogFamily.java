package crashlab.writtenlogs.family;

import crashlab.replay.devices.DiskImage;
import crashlab.replay.method.RecoveryMethod;
import crashlab.replay.scenario.Setup;
import crashlab.replay.scenario.Step;
import crashlab.replay.text.InputException;
import crashlab.replay.trace.Event;
import crashlab.replay.trace.Stable;
import crashlab.writtenlogs.explain.ExplainOptions;
import crashlab.writtenlogs.explain.LogExplanation;
import crashlab.writtenlogs.notation.WrittenLog;
import crashlab.writtenlogs.restart.Conventions;
import java.util.List;

/**
 * All that one family of logs does in its own way, for one of its methods. The families are ARIES and the classic
 * methods.
 *
 * @param <E> its explanation, by which its features are judged
 */
public interface LogFamily<E extends LogExplanation<?>> {
    RecoveryMethod method();

    /** Runs the reference's restart on a log. */
    E explain(WrittenLog log, ExplainOptions options);

    /** The log and the disk as a test gives them to a submission. Throws {@link InputException} if none could. */
    Stable asInitialState(WrittenLog log);

    /** The disk on which a generated log of this many pages begins. */
    DiskImage firstDisk(int pages);

    /** Runs a script on the reference, for a generated log. */
    List<Event> run(Setup setup, Stable start, List<Step> steps);

    /** What a generated log can be required to exercise. */
    FeatureTable<E> features(Conventions conventions);
}
