package crashlab.compare;

import crashlab.engine.Lsn;
import crashlab.engine.PageId;
import crashlab.engine.log.ClassicRecord;
import crashlab.engine.log.LogRecord.Commit;
import crashlab.replay.devices.DeviceOp;
import crashlab.replay.scenario.Step;
import crashlab.replay.trace.Event;
import crashlab.replay.trace.Phase;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/**
 * Reads from a trace where the log is forced, if each force writes the whole log buffer. With group commit, the force
 * of a COMMIT waits until the commits that follow it directly are logged, and all are acknowledged then. No other force
 * waits, and a page write first forces the records that it depends on.
 */
final class ForcePlan {
    private final Set<Integer> forces = new TreeSet<>();
    private final Map<PageId, Lsn> changedAt = new HashMap<>();
    private Lsn appended = Lsn.NONE;
    private Lsn durable = Lsn.NONE;
    private Lsn asked = Lsn.NONE;
    private Lsn lastCommit = Lsn.NONE;

    private ForcePlan() {}

    /** The indexes of the events just before which the log is forced. The trace must end outside a group. */
    static Set<Integer> of(List<Step> steps, List<Event> events, boolean grouped) {
        ForcePlan plan = new ForcePlan();
        for (int index = 0; index < events.size(); index++) {
            Lsn needed = plan.needs(events.get(index), steps, grouped);
            if (needed.isAfter(plan.durable)) {
                plan.durable = plan.appended;
                plan.forces.add(index);
            }
        }
        return plan.forces;
    }

    /** How far the log must be durable before this event. */
    private Lsn needs(Event event, List<Step> steps, boolean grouped) {
        if (event instanceof Event.Appended it) {
            appended = it.lsn();
            lastCommit = it.record() instanceof Commit || it.record() instanceof ClassicRecord.Committed
                    ? appended
                    : lastCommit;
        } else if (event instanceof Event.Changed it) {
            changedAt.put(it.page(), appended);
        } else if (event instanceof Event.LogForced it) {
            asked = it.upTo();
            return grouped && asked.equals(lastCommit) ? Lsn.NONE : asked;
        } else if (event instanceof Event.Device it && it.op() instanceof DeviceOp.PageWrite write) {
            // This also keeps no-steal: under redo-only a page is changed right after its COMMIT.
            return Lsn.min(asked, changedAt.getOrDefault(write.page(), Lsn.NONE));
        } else if (event instanceof Event.Began it && it.phase() == Phase.STEP) {
            Step step = steps.get(it.step());
            return step instanceof Step.Commit || step instanceof Step.End ? Lsn.NONE : asked;
        }
        return Lsn.NONE;
    }
}
