package crashlab.replay.judge;

import crashlab.engine.Lsn;
import crashlab.engine.log.LogCodec;
import crashlab.engine.log.LogEntry;
import crashlab.engine.log.LogRecord;
import crashlab.engine.log.LogRecord.BeginCheckpoint;
import crashlab.replay.devices.DeviceOp;
import crashlab.replay.devices.DiskImage;
import crashlab.replay.devices.DiskState;
import crashlab.replay.devices.Survival;
import crashlab.replay.trace.Event;
import crashlab.replay.trace.Stable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** The log and the disk as the events of a run leave them: what is there, and what a crash would keep. */
public final class Storage {
    private static final LogRecord ANY_RECORD = new BeginCheckpoint();
    private static final Comparator<LogEntry> BY_LSN = (one, other) -> one.lsn().compareTo(other.lsn());

    private final boolean onDevice;
    private final DiskState disk;
    private final List<LogEntry> log;
    private final List<LogEntry> view;
    private final boolean startsTorn;
    private Lsn standInMaster;
    private int durableRecords;
    private long logEnd;
    // The part of the device that is frames of this log, which leaves out a torn tail from the run before.
    private long validBytes;

    public Storage(Stable start, boolean onDevice) {
        this.onDevice = onDevice;
        disk = new DiskState(start.disk());
        log = new ArrayList<>(start.log());
        view = Collections.unmodifiableList(log);
        standInMaster = start.master();
        durableRecords = log.size();
        if (onDevice && !log.isEmpty()) {
            LogEntry last = log.get(log.size() - 1);
            logEnd = last.lsn().value() + LogCodec.encode(last.record()).length;
        }
        validBytes = logEnd;
        startsTorn = start.disk().log().length() > logEnd;
    }

    public void apply(Event event) {
        if (event instanceof Event.Appended appended) {
            log.add(new LogEntry(lsnOf(appended), appended.record()));
            logEnd += onDevice ? LogCodec.encode(appended.record()).length : 0;
        } else if (event instanceof Event.LogForced forced) {
            durableRecords = indexOf(forced.upTo()) + 1;
        } else if (event instanceof Event.MasterSet set) {
            standInMaster = set.checkpoint();
        } else if (event instanceof Event.Device device) {
            disk.apply(device.op());
            if (device.op() instanceof DeviceOp.LogAppend append) {
                validBytes += append.bytes().length();
            } else if (device.op() instanceof DeviceOp.LogTruncate) {
                validBytes = Math.min(validBytes, disk.logSize());
            } else if (device.op() instanceof DeviceOp.LogSync) {
                durableRecords = recordsWithin(validBytes);
            }
        }
    }

    /** The LSN of a record that is being appended, even if the call is cut off before it can say. */
    public Lsn lsnOf(Event.Appended appended) {
        return onDevice ? new Lsn(logEnd) : appended.lsn();
    }

    public boolean onDevice() {
        return onDevice;
    }

    public DiskState disk() {
        return disk;
    }

    /** Every record, durable or not. */
    public List<LogEntry> log() {
        return view;
    }

    /** The position of a record in the log; negative if no record has this LSN. */
    public int indexOf(Lsn lsn) {
        return Collections.binarySearch(log, new LogEntry(lsn, ANY_RECORD), BY_LSN);
    }

    public Optional<LogRecord> recordAt(Lsn lsn) {
        int index = indexOf(lsn);
        return index < 0 ? Optional.empty() : Optional.of(log.get(index).record());
    }

    /** The LSN of the last durable record. */
    public Lsn durableLsn() {
        return durableRecords == 0 ? Lsn.NONE : log.get(durableRecords - 1).lsn();
    }

    public String durability() {
        return durableRecords == 0 ? "no record is durable" : "the log is durable up to " + durableLsn();
    }

    public Lsn durableMaster() {
        return onDevice ? LogCodec.decodeMaster(disk.syncedMaster().toArray()) : standInMaster;
    }

    /** Whether the last crash left part of a frame on the device. */
    boolean startsTorn() {
        return startsTorn;
    }

    long validBytes() {
        return validBytes;
    }

    /** What a crash at this moment would leave. */
    public Stable afterCrash(Survival survival) {
        DiskImage image = disk.afterCrash(survival);
        if (!onDevice) {
            return new Stable(image, List.copyOf(log.subList(0, durableRecords)), standInMaster);
        }
        int kept = Math.min(survival.logBytes(), disk.logSize() - disk.syncedLogSize());
        int intact = disk.syncedLogSize() + kept - (survival.garbled() && kept > 0 ? 1 : 0);
        List<LogEntry> whole = List.copyOf(log.subList(0, recordsWithin(Math.min(intact, validBytes))));
        return new Stable(image, whole, LogCodec.decodeMaster(image.master().toArray()));
    }

    private int recordsWithin(long bytes) {
        int count = log.size();
        for (long end = logEnd; count > 0 && end > bytes; count--) {
            end = log.get(count - 1).lsn().value();
        }
        return count;
    }
}
