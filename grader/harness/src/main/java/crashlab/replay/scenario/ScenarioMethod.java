package crashlab.replay.scenario;

import crashlab.engine.PageId;
import crashlab.engine.device.PageImage;
import crashlab.replay.text.InputException;
import java.util.SortedMap;

/** What a scenario needs to know of its recovery method: which kinds of test, records and steps it has. */
public interface ScenarioMethod {
    String name();

    /** Whether a scenario or a command that names no method means this one. */
    boolean isDefault();

    /** Whether each record points back to the one before it in its transaction. If not, undo scans the log. */
    boolean chainsRecords();

    /** Whether a transaction begins with a call of the student's code, which logs a START. */
    default boolean logsStart() {
        return true;
    }

    /** Whether a transaction goes on until its END. If not, its commit or abort ends it and frees its locks. */
    default boolean logsEnd() {
        return false;
    }

    /** Whether it keeps a transaction table and a dirty page table, of which a checkpoint takes a snapshot. */
    default boolean keepsTables() {
        return false;
    }

    default boolean hasSavepoints() {
        return false;
    }

    /** Whether this kind of test runs the student's log manager on the log device, or the in-memory stand-in. */
    boolean usesLogDevice(String test);

    /** Throws {@link InputException} if the step has no meaning in this kind of test. */
    void requireFits(String test, Step step);

    /** Throws {@link InputException} if the scenario as a whole cannot be run. */
    void validate(Scenario scenario);

    /** Throws {@link Impossibility} if no run of this method can leave the given log, disk and tables. */
    default void requirePossible(Scenario scenario) {}

    /** The data pages before a scenario's first step. */
    SortedMap<PageId, PageImage> initialPages(Scenario scenario);
}
