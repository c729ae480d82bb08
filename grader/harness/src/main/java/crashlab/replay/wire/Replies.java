package crashlab.replay.wire;

import crashlab.engine.table.TxnEntry;
import crashlab.engine.table.TxnStatus;
import crashlab.replay.devices.DeviceOp;
import crashlab.replay.trace.Event;
import crashlab.replay.trace.Fault;
import crashlab.replay.trace.Phase;
import crashlab.replay.trace.Trace;
import java.nio.BufferUnderflowException;
import java.util.ArrayList;
import java.util.List;

/** What the child sends back: one trace for each run. */
@SuppressWarnings("EnumOrdinal") // Both ends of the pipe run the same build.
public final class Replies {
    private static final List<Phase> PHASES = List.of(Phase.values());

    private static final List<TxnStatus> STATUSES = List.of(TxnStatus.values());

    private Replies() {}

    /** The events that the trace shares with the one before it in its batch are not sent again. */
    public static void write(Trace trace, Trace before, WireOut out) {
        int shared = trace.eventsSharedWith(before);
        out.number(shared).list(trace.events().subList(shared, trace.events().size()), event -> write(event, out));
        Fault fault = trace.fault();
        out.flag(fault != null);
        if (fault != null) {
            out.tag(fault.kind().ordinal()).text(fault.summary()).list(fault.frames(), out::text);
        }
        out.text(trace.output());
    }

    public static Trace read(WireIn in, Trace before) {
        int shared = in.number();
        if (shared < 0 || shared > before.events().size()) {
            throw new BufferUnderflowException();
        }
        List<Event> events = new ArrayList<>(before.events().subList(0, shared));
        events.addAll(in.list(() -> readEvent(in)));
        Fault fault = in.flag() ? new Fault(Fault.Kind.values()[in.tag()], in.text(), in.list(in::text)) : null;
        return new Trace(events, fault, in.text());
    }

    private static void write(Event event, WireOut out) {
        if (event instanceof Event.Device it) {
            write(it.op(), out.tag('D'));
        } else if (event instanceof Event.Began it) {
            out.tag('B').number(it.step()).tag(it.phase().ordinal());
        } else if (event instanceof Event.Finished) {
            out.tag('F');
        } else if (event instanceof Event.LockHolder it) {
            out.tag('H').txn(it.txn()).flag(it.holds());
        } else if (event instanceof Event.TxnRow it) {
            out.tag('T').txn(it.txn()).flag(it.row() != null);
            if (it.row() != null) {
                out.tag(it.row().status().ordinal()).lsn(it.row().lastLsn());
            }
        } else if (event instanceof Event.PageRow it) {
            out.tag('G').page(it.page()).flag(it.recLsn() != null);
            if (it.recLsn() != null) {
                out.lsn(it.recLsn());
            }
        } else if (event instanceof Event.Pinned it) {
            out.tag('P').page(it.page());
        } else if (event instanceof Event.Unpinned it) {
            out.tag('U').page(it.page());
        } else if (event instanceof Event.Changed it) {
            out.tag('C').page(it.page()).number(it.offset()).content(it.bytes());
        } else if (event instanceof Event.PageLsnSet it) {
            out.tag('S').page(it.page()).lsn(it.lsn());
        } else if (event instanceof Event.Appended it) {
            out.tag('A').lsn(it.lsn()).record(it.record());
        } else if (event instanceof Event.LogRead it) {
            out.tag('R').lsn(it.lsn());
        } else if (event instanceof Event.Evicted it) {
            out.tag('E').page(it.page());
        } else if (event instanceof Event.LosersNamed it) {
            out.tag('N').list(it.losers(), out::txn);
        } else if (event instanceof Event.Relocked it) {
            out.tag('K').txn(it.loser()).page(it.page()).number(it.offset()).number(it.length());
        } else if (event instanceof Event.Recovered it) {
            out.tag('O').pages(it.pool());
        } else if (event instanceof Event.LogBytesRead it) {
            out.tag('b').wide(it.bytes());
        } else if (event instanceof Event.LogForced it) {
            out.tag('L').lsn(it.upTo());
        } else if (event instanceof Event.MasterSet it) {
            out.tag('M').lsn(it.checkpoint());
        } else if (event instanceof Event.RecordsReturned it) {
            out.tag('r').entries(it.entries());
        } else if (event instanceof Event.FlushedLsnReturned it) {
            out.tag('f').lsn(it.lsn());
        } else if (event instanceof Event.FlushReturned it) {
            out.tag('l').lsn(it.upTo());
        } else if (event instanceof Event.WriteMasterReturned it) {
            out.tag('w').lsn(it.checkpoint());
        } else {
            out.tag('m').lsn(((Event.MasterReturned) event).lsn());
        }
    }

    private static Event readEvent(WireIn in) {
        return switch (in.tag()) {
            case 'D' -> new Event.Device(readOp(in));
            case 'B' -> new Event.Began(in.number(), PHASES.get(in.tag()));
            case 'F' -> new Event.Finished();
            case 'H' -> new Event.LockHolder(in.txn(), in.flag());
            case 'T' -> new Event.TxnRow(in.txn(), in.flag() ? new TxnEntry(STATUSES.get(in.tag()), in.lsn()) : null);
            case 'G' -> new Event.PageRow(in.page(), in.flag() ? in.lsn() : null);
            case 'P' -> new Event.Pinned(in.page());
            case 'U' -> new Event.Unpinned(in.page());
            case 'C' -> new Event.Changed(in.page(), in.number(), in.content());
            case 'S' -> new Event.PageLsnSet(in.page(), in.lsn());
            case 'A' -> new Event.Appended(in.lsn(), in.record());
            case 'R' -> new Event.LogRead(in.lsn());
            case 'E' -> new Event.Evicted(in.page());
            case 'N' -> new Event.LosersNamed(in.list(in::txn));
            case 'K' -> new Event.Relocked(in.txn(), in.page(), in.number(), in.number());
            case 'O' -> new Event.Recovered(in.pages());
            case 'b' -> new Event.LogBytesRead(in.wide());
            case 'L' -> new Event.LogForced(in.lsn());
            case 'M' -> new Event.MasterSet(in.lsn());
            case 'r' -> new Event.RecordsReturned(in.entries());
            case 'f' -> new Event.FlushedLsnReturned(in.lsn());
            case 'm' -> new Event.MasterReturned(in.lsn());
            case 'l' -> new Event.FlushReturned(in.lsn());
            case 'w' -> new Event.WriteMasterReturned(in.lsn());
            default -> throw new IllegalArgumentException("unknown event");
        };
    }

    private static void write(DeviceOp op, WireOut out) {
        if (op instanceof DeviceOp.PageRead it) {
            out.tag('r').page(it.page());
        } else if (op instanceof DeviceOp.PageWrite it) {
            out.tag('w').page(it.page()).image(it.image());
        } else if (op instanceof DeviceOp.LogAppend it) {
            out.tag('a').content(it.bytes());
        } else if (op instanceof DeviceOp.LogTruncate it) {
            out.tag('t').wide(it.size());
        } else if (op instanceof DeviceOp.MasterWrite it) {
            out.tag('m').content(it.block());
        } else {
            out.tag(op instanceof DeviceOp.LogSync ? 'L' : op instanceof DeviceOp.MasterSync ? 'M' : 'D');
        }
    }

    private static DeviceOp readOp(WireIn in) {
        return switch (in.tag()) {
            case 'r' -> new DeviceOp.PageRead(in.page());
            case 'w' -> new DeviceOp.PageWrite(in.page(), in.image());
            case 'a' -> new DeviceOp.LogAppend(in.content());
            case 't' -> new DeviceOp.LogTruncate(in.wide());
            case 'm' -> new DeviceOp.MasterWrite(in.content());
            case 'L' -> new DeviceOp.LogSync();
            case 'M' -> new DeviceOp.MasterSync();
            case 'D' -> new DeviceOp.DataSync();
            default -> throw new IllegalArgumentException("unknown device operation");
        };
    }
}
