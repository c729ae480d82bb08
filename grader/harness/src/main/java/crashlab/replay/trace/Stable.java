package crashlab.replay.trace;

import crashlab.engine.Lsn;
import crashlab.engine.log.LogEntry;
import crashlab.replay.devices.DiskImage;
import crashlab.replay.scenario.Setup;
import java.util.List;

/**
 * What survives a crash. With the log device in use, {@code log} and {@code master} are what its bytes mean; with
 * the in-memory stand-in, they are all there is.
 */
public record Stable(DiskImage disk, List<LogEntry> log, Lsn master) {
    public static Stable blank(int pageSize) {
        return new Stable(DiskImage.blank(pageSize), List.of(), Lsn.NONE);
    }

    /** What the code under test gets: with the log device in use, the decoded log is its own to read from there. */
    public Stable asRead(Setup setup) {
        return setup.method().usesLogDevice(setup.test()) && !log.isEmpty()
                ? new Stable(disk, List.of(), Lsn.NONE)
                : this;
    }
}
