package crashlab.engine.log;

import crashlab.engine.Bytes;
import crashlab.engine.PageId;
import crashlab.engine.TxnId;
import crashlab.engine.log.ClassicRecord.Aborted;
import crashlab.engine.log.ClassicRecord.ActiveList;
import crashlab.engine.log.ClassicRecord.Change;
import crashlab.engine.log.ClassicRecord.Checkpoint;
import crashlab.engine.log.ClassicRecord.Committed;
import crashlab.engine.log.ClassicRecord.Compensation;
import crashlab.engine.log.ClassicRecord.EndCkpt;
import crashlab.engine.log.ClassicRecord.NewValue;
import crashlab.engine.log.ClassicRecord.OfSlot;
import crashlab.engine.log.ClassicRecord.OldValue;
import crashlab.engine.log.ClassicRecord.OpAbort;
import crashlab.engine.log.ClassicRecord.OpBegin;
import crashlab.engine.log.ClassicRecord.OpEnd;
import crashlab.engine.log.ClassicRecord.Redoable;
import crashlab.engine.log.ClassicRecord.SlotChange;
import crashlab.engine.log.ClassicRecord.SlotCompensation;
import crashlab.engine.log.ClassicRecord.StartCkpt;
import crashlab.engine.records.Operation;
import crashlab.engine.records.SlotEdit;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;

/** The payload of each classic record: {@link #MARK}, a letter for the kind, then its fields, big-endian. */
final class ClassicPayloads {
    static final char MARK = 'K';

    private final ByteArrayOutputStream out = new ByteArrayOutputStream();

    private ClassicPayloads() {}

    static byte[] encode(ClassicRecord record) {
        ClassicPayloads payload = new ClassicPayloads().letter(MARK);
        if (record instanceof ClassicRecord.OfPage change) {
            payload.change(change);
        } else if (record instanceof ClassicRecord.OfTxn ofTxn) {
            payload.ofTxn(ofTxn);
        } else if (record instanceof ActiveList list) {
            payload.letter(list instanceof Checkpoint ? '!' : '(')
                    .number(list.active().size());
            list.active().forEach(payload::txn);
        } else {
            payload.letter(')');
        }
        return payload.out.toByteArray();
    }

    /** Reads what follows the mark. */
    static ClassicRecord read(ByteBuffer in) {
        char letter = (char) in.get();
        return switch (letter) {
            case 'O' -> new OldValue(getTxn(in), getPage(in), in.getInt(), Payloads.getBytes(in));
            case 'N' -> new NewValue(getTxn(in), getPage(in), in.getInt(), Payloads.getBytes(in));
            case 'U' -> new Change(getTxn(in), getPage(in), in.getInt(), Payloads.getBytes(in), Payloads.getBytes(in));
            case 'L' -> new Compensation(getTxn(in), getPage(in), in.getInt(), Payloads.getBytes(in));
            case 'u' -> new SlotChange(getTxn(in), getPage(in), getEdit(in));
            case 'l' -> new SlotCompensation(getTxn(in), getPage(in), getEdit(in));
            case 'C' -> new Committed(getTxn(in));
            case 'A' -> new Aborted(getTxn(in));
            case 'b' -> new OpBegin(getTxn(in), in.getInt());
            case 'e' -> new OpEnd(getTxn(in), in.getInt(), getOperation(in));
            case 'a' -> new OpAbort(getTxn(in), in.getInt());
            case '!' -> new Checkpoint(getTxns(in));
            case '(' -> new StartCkpt(getTxns(in));
            case ')' -> new EndCkpt();
            default -> throw new IllegalArgumentException("unknown kind of classic log record: " + (int) letter);
        };
    }

    private void change(ClassicRecord.OfPage record) {
        if (record instanceof OldValue it) {
            head('O', it).number(it.offset()).bytes(it.before());
        } else if (record instanceof Change it) {
            head('U', it).number(it.offset()).bytes(it.before()).bytes(it.after());
        } else if (record instanceof Redoable it) {
            head(it instanceof NewValue ? 'N' : 'L', it).number(it.offset()).bytes(it.after());
        } else if (record instanceof OfSlot it) {
            head(it instanceof SlotChange ? 'u' : 'l', it)
                    .letter(it.edit().inserts() ? '+' : '-')
                    .number(it.edit().slot())
                    .bytes(it.edit().record());
        }
    }

    private void ofTxn(ClassicRecord.OfTxn record) {
        if (record instanceof OpBegin it) {
            letter('b').txn(it.txn()).number(it.operation());
        } else if (record instanceof OpEnd it) {
            letter('e').txn(it.txn()).number(it.operation()).operation(it.undo());
        } else if (record instanceof OpAbort it) {
            letter('a').txn(it.txn()).number(it.operation());
        } else {
            letter(record instanceof Committed ? 'C' : 'A').txn(record.txn());
        }
    }

    private void operation(Operation operation) {
        if (operation instanceof Operation.Insert it) {
            letter('+').bytes(it.record());
        } else if (operation instanceof Operation.Delete it) {
            letter('-').bytes(it.record());
        } else {
            Operation.Add add = (Operation.Add) Objects.requireNonNull(operation, "an OPEND's undo is null");
            letter('#').number(add.page().value()).number(add.offset()).bytes(add.amount());
        }
    }

    private ClassicPayloads head(char kind, ClassicRecord.OfPage record) {
        return letter(kind).txn(record.txn()).number(record.page().value());
    }

    private ClassicPayloads letter(char letter) {
        out.write(letter);
        return this;
    }

    private ClassicPayloads number(int value) {
        out.writeBytes(ByteBuffer.allocate(Integer.BYTES).putInt(value).array());
        return this;
    }

    private ClassicPayloads txn(TxnId txn) {
        out.writeBytes(ByteBuffer.allocate(Long.BYTES).putLong(txn.value()).array());
        return this;
    }

    private ClassicPayloads bytes(Bytes bytes) {
        number(bytes.length()).out.writeBytes(bytes.toArray());
        return this;
    }

    private static TxnId getTxn(ByteBuffer in) {
        return new TxnId(in.getLong());
    }

    private static PageId getPage(ByteBuffer in) {
        return new PageId(in.getInt());
    }

    private static SlotEdit getEdit(ByteBuffer in) {
        return new SlotEdit(in.get() == '+', in.getInt(), Payloads.getBytes(in));
    }

    private static Operation getOperation(ByteBuffer in) {
        return switch (in.get()) {
            case '+' -> new Operation.Insert(Payloads.getBytes(in));
            case '-' -> new Operation.Delete(Payloads.getBytes(in));
            default -> new Operation.Add(getPage(in), in.getInt(), Payloads.getBytes(in));
        };
    }

    private static Set<TxnId> getTxns(ByteBuffer in) {
        Set<TxnId> txns = new HashSet<>();
        for (int left = in.getInt(); left > 0; left--) {
            txns.add(getTxn(in));
        }
        return txns;
    }
}
