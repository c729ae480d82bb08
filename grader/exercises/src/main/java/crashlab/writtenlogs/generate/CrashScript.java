package crashlab.writtenlogs.generate;

import crashlab.replay.scenario.Step;
import java.util.List;

/**
 * A script for the engine, and the crash that ends it.
 *
 * @param lostRecords how many of the last records the crash comes too early for
 * @param restartUndos if not 0, a restart follows the crash, and crashes too once it has undone this many updates
 */
public record CrashScript(List<Step> steps, int lostRecords, int restartUndos) {}
