package crashlab.replay.run;

import crashlab.engine.Bytes;
import crashlab.engine.Lsn;
import crashlab.engine.log.LogCodec;
import crashlab.engine.log.LogEntry;
import crashlab.engine.log.LogManager;
import crashlab.engine.log.LogRecord;
import crashlab.engine.log.LogRecord.BeginCheckpoint;
import crashlab.replay.sandbox.Part;
import crashlab.replay.scenario.Step;
import crashlab.replay.trace.Event;
import crashlab.replay.trace.Phase;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** Calls a log manager directly and records its answers. It asks for the flushed LSN after every step. */
public final class LogDriver implements Driver {
    private final Machine machine;
    private final Part part;
    private final List<Lsn> lsns = new ArrayList<>();
    private @Nullable LogManager opened;
    private boolean askingForFlushedLsn;

    public LogDriver(Machine machine, Part part) {
        this.machine = machine;
        this.part = part;
    }

    @Override
    public void open() {
        findRecords(machine.run().start().disk().log());
        opened = machine.deviceLog(part);
        machine.beforeLogSync(this::askForFlushedLsn);
    }

    @Override
    public void perform(Step step) {
        LogManager log = Objects.requireNonNull(opened);
        machine.phase(Phase.STEP, () -> {
            if (step instanceof Step.Append append) {
                append(log, append.record());
            } else if (step instanceof Step.AppendLarge large) {
                append(log, large.record());
            } else if (step instanceof Step.LogCall call) {
                int index = call.index(lsns.size());
                call(log, call.call(), index < 0 ? Lsn.NONE : lsns.get(index));
            }
            askForFlushedLsn();
        });
    }

    private void append(LogManager log, LogRecord record) {
        lsns.add(machine.recorder().appending(record, () -> log.append(record)));
    }

    private void call(LogManager log, Step.LogCall.Call call, Lsn lsn) {
        switch (call) {
            case FLUSH -> log.flush(lsn);
            case READ -> {
                if (!lsn.isNone()) {
                    LogRecord record = Objects.requireNonNull(log.read(lsn), "read returned null");
                    machine.recorder().add(new Event.RecordsReturned(List.of(new LogEntry(lsn, record))));
                }
            }
            case SCAN -> scan(log, lsn, entries -> {});
            case SCAN_WHILE_FLUSHING ->
                scan(log, lsn, entries -> {
                    log.flush(lsns.get(lsns.size() - 1));
                    log.read(lsns.get(0));
                });
            case SCAN_WHILE_APPENDING ->
                scan(log, lsn, entries -> {
                    if (entries == 1) {
                        append(log, new BeginCheckpoint());
                    }
                });
            case SCAN_TWICE -> scanTwice(scanFrom(log, lsn));
            case SCAN_BY_NEXT ->
                scanByNext(scanFrom(log, lsn).iterator(), lsns.size() - Math.max(0, lsns.indexOf(lsn)));
            case WRITE_MASTER -> {
                log.flush(lsn);
                log.writeMaster(lsn);
            }
            case READ_MASTER ->
                machine.recorder()
                        .add(new Event.MasterReturned(
                                Objects.requireNonNull(log.readMaster(), "readMaster returned null")));
        }
    }

    /** After each item, {@code between} is told how many there have been. */
    private void scan(LogManager log, Lsn first, IntConsumer between) {
        List<LogEntry> entries = new ArrayList<>();
        Iterator<LogEntry> scan = scanFrom(log, first).iterator();
        while (scan.hasNext() && take(scan, entries)) {
            between.accept(entries.size());
        }
        machine.recorder().add(new Event.RecordsReturned(entries));
    }

    private void scanTwice(Iterable<LogEntry> scan) {
        Iterator<LogEntry> one = scan.iterator();
        Iterator<LogEntry> other = scan.iterator();
        List<LogEntry> ofOne = new ArrayList<>();
        List<LogEntry> ofOther = new ArrayList<>();
        boolean more = true;
        while (more) {
            more = askTwice(one) && take(one, ofOne);
            more |= askTwice(other) && take(other, ofOther);
            more &= ofOne.size() <= lsns.size() && ofOther.size() <= lsns.size();
        }
        machine.recorder().add(new Event.RecordsReturned(ofOne));
        machine.recorder().add(new Event.RecordsReturned(ofOther));
    }

    private static boolean askTwice(Iterator<LogEntry> scan) {
        boolean first = scan.hasNext();
        return scan.hasNext() && first;
    }

    private void scanByNext(Iterator<LogEntry> scan, int records) {
        List<LogEntry> entries = new ArrayList<>();
        while (entries.size() < records) {
            take(scan, entries);
        }
        machine.recorder().add(new Event.RecordsReturned(entries));
    }

    private static Iterable<LogEntry> scanFrom(LogManager log, Lsn first) {
        return Objects.requireNonNull(log.scanFrom(first), "scanFrom returned null");
    }

    /** Takes the next item, and says whether the log has that many. */
    private boolean take(Iterator<LogEntry> scan, List<LogEntry> entries) {
        entries.add(Objects.requireNonNull(scan.next(), "the scan yielded null"));
        return entries.size() <= lsns.size();
    }

    private void askForFlushedLsn() {
        if (!askingForFlushedLsn) {
            askingForFlushedLsn = true;
            Lsn flushed = Objects.requireNonNull(opened).flushedLsn();
            askingForFlushedLsn = false;
            machine.recorder()
                    .add(new Event.FlushedLsnReturned(Objects.requireNonNull(flushed, "flushedLsn returned null")));
        }
    }

    // Steps name records by position, so the driver needs the offsets of those from before the crash.
    private void findRecords(Bytes device) {
        ByteBuffer rest = ByteBuffer.wrap(device.toArray());
        while (rest.remaining() > LogCodec.HEADER_BYTES) {
            int offset = rest.position();
            byte[] frame = new byte[Math.min(rest.remaining(), LogCodec.HEADER_BYTES + rest.getInt(offset))];
            rest.get(frame);
            LogCodec.decode(frame).ifPresent(whole -> lsns.add(new Lsn(offset)));
        }
    }
}
