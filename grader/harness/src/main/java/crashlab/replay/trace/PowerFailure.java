package crashlab.replay.trace;

import crashlab.engine.Lsn;
import crashlab.engine.log.LogEntry;
import crashlab.replay.devices.DiskState;
import crashlab.replay.devices.Survival;
import java.util.ArrayList;
import java.util.List;

/** What a crash in the middle of a recorded run leaves. */
public final class PowerFailure {
    private PowerFailure() {}

    /** The power fails before one more record than these is appended. Every record and page write so far survives. */
    public static Stable after(Stable start, List<Event> events, int records) {
        List<LogEntry> log = new ArrayList<>(start.log());
        DiskState disk = new DiskState(start.disk());
        Lsn master = start.master();
        for (Event event : events) {
            if (event instanceof Event.Appended appended) {
                if (log.size() >= start.log().size() + records) {
                    break;
                }
                log.add(new LogEntry(appended.lsn(), appended.record()));
            } else if (event instanceof Event.MasterSet set) {
                master = set.checkpoint();
            } else if (event instanceof Event.Device device) {
                disk.apply(device.op());
            }
        }
        return new Stable(disk.afterCrash(Survival.EVERYTHING), log, master);
    }
}
