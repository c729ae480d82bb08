package crashlab.compare;

import crashlab.engine.Lsn;
import crashlab.engine.log.LogCodec;
import crashlab.engine.log.LogEntry;
import crashlab.replay.devices.DeviceOp;
import crashlab.replay.devices.DiskImage;
import crashlab.replay.devices.DiskState;
import crashlab.replay.devices.Survival;
import crashlab.replay.explore.Reference;
import crashlab.replay.method.RecoveryMethod;
import crashlab.replay.scenario.Setup;
import crashlab.replay.scenario.Step;
import crashlab.replay.scenario.Tables;
import crashlab.replay.trace.Event;
import crashlab.replay.trace.Run;
import crashlab.replay.trace.Stable;
import java.util.ArrayList;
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
        Stable empty = new Stable(DiskImage.blank(setup.pageSize()), List.of(), Lsn.NONE);
        return Reference.events(method, new Run(setup, empty, Tables.EMPTY, steps, 0, false));
    }

    /** What a crash leaves if every record and every page write of these events has reached the disk. */
    static Stable afterCrash(Setup setup, List<Event> events) {
        DiskState disk = new DiskState(DiskImage.blank(setup.pageSize()));
        List<LogEntry> log = new ArrayList<>();
        Lsn master = Lsn.NONE;
        for (Event event : events) {
            if (event instanceof Event.Appended appended) {
                log.add(new LogEntry(appended.lsn(), appended.record()));
            } else if (event instanceof Event.MasterSet set) {
                master = set.checkpoint();
            } else if (event instanceof Event.Device device) {
                disk.apply(device.op());
            }
        }
        return new Stable(disk.afterCrash(Survival.EVERYTHING), log, master);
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
