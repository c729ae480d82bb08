package crashlab.compare;

import crashlab.engine.log.LogCodec;
import crashlab.replay.devices.DeviceOp;
import crashlab.replay.explore.Reference;
import crashlab.replay.method.RecoveryMethod;
import crashlab.replay.scenario.Setup;
import crashlab.replay.scenario.Step;
import crashlab.replay.scenario.Tables;
import crashlab.replay.trace.Event;
import crashlab.replay.trace.PowerFailure;
import crashlab.replay.trace.Run;
import crashlab.replay.trace.Stable;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** What one method's reference spends on a workload, and on the restart after it. */
record Costs(String method, String policy, Map<Cost, Long> counts) {
    static Costs measure(RecoveryMethod method, Rounds rounds) {
        Setup setup = setup(method, rounds);
        List<Step> steps = rounds.steps();
        List<Event> run = run(method, setup, steps);
        Stable left = afterCrash(setup, run);
        List<Event> restart =
                Reference.events(method, new Run(setup, left, Tables.EMPTY, List.of(new Step.Restart()), 0, true));
        Map<Cost, Long> counts = new EnumMap<>(Cost.class);
        counts.put(Cost.LOG_FORCES, (long) ForcePlan.of(steps, run, false).size());
        counts.put(
                Cost.GROUPED_LOG_FORCES, (long) ForcePlan.of(steps, run, true).size());
        counts.put(Cost.PAGE_WRITES, count(run, DeviceOp.PageWrite.class));
        counts.put(Cost.PAGE_SYNCS, count(run, DeviceOp.DataSync.class));
        counts.put(
                Cost.LOG_BYTES,
                left.log().stream()
                        .mapToLong(entry -> LogCodec.encode(entry.record()).length)
                        .sum());
        counts.put(Cost.RECORDS_READ, count(restart, Event.LogRead.class));
        counts.put(Cost.CHANGES, count(restart, Event.Changed.class));
        counts.put(Cost.PAGES_READ, count(restart, DeviceOp.PageRead.class));
        counts.put(Cost.PAGES_WRITTEN, count(restart, DeviceOp.PageWrite.class));
        return new Costs(method.name(), policy(method), counts);
    }

    /** Every method runs on the in-memory log, so that all count forces alike. */
    static Setup setup(RecoveryMethod method, Rounds rounds) {
        return Setup.of(method, method.recoveryTest()).withPoolFrames(rounds.pool());
    }

    static List<Event> run(RecoveryMethod method, Setup setup, List<Step> steps) {

        return Reference.events(method, new Run(setup, Stable.blank(setup.pageSize()), Tables.EMPTY, steps, 0, false));
    }

    /** What a crash leaves if every record and every page write of these events has reached the disk. */
    static Stable afterCrash(Setup setup, List<Event> events) {
        return PowerFailure.after(Stable.blank(setup.pageSize()), events, events.size());
    }

    long of(Cost cost) {
        return Objects.requireNonNull(counts.get(cost));
    }

    private static long count(List<Event> events, Class<?> kind) {
        return events.stream()
                .filter(event -> kind.isInstance(event instanceof Event.Device device ? device.op() : event))
                .count();
    }

    private static String policy(RecoveryMethod method) {
        return (method.policy().steals() ? "steal" : "no-steal")
                + (method.policy().forces() ? ", force" : ", no-force");
    }
}
