package crashlab.replay.explore;

import crashlab.replay.scenario.Step;
import crashlab.replay.trace.Stable;

/** One way to crash a run: in which of its steps, how, and what that leaves. */
record CrashPoint(int step, Step.Crash crash, Stable remains) {}
