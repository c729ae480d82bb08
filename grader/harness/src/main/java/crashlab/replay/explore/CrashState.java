package crashlab.replay.explore;

import crashlab.replay.scenario.Scenario;
import crashlab.replay.trace.Stable;

/**
 * What one crash left.
 *
 * @param history the scenario with fixed crash points that leads there, ending in that crash
 */
public record CrashState(Scenario history, Stable remains) {}
