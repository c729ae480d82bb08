package crashlab.writtenlogs.classic;

import crashlab.replay.devices.DiskImage;
import crashlab.replay.devices.DiskState;
import crashlab.replay.devices.Survival;
import crashlab.replay.trace.Event;
import java.util.List;

/** What a crash in the middle of a recorded run leaves. */
final class Remains {
    private Remains() {}

    /** The disk if the power fails before one more record than these is appended. Page writes survive. */
    static DiskImage disk(DiskImage start, List<Event> events, int records) {
        DiskState disk = new DiskState(start);
        int appended = 0;
        for (Event event : events) {
            if (event instanceof Event.Appended && ++appended > records) {
                break;
            } else if (event instanceof Event.Device device) {
                disk.apply(device.op());
            }
        }
        return disk.afterCrash(Survival.EVERYTHING);
    }
}
