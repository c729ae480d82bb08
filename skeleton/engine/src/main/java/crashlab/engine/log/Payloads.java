package crashlab.engine.log;

import crashlab.engine.Bytes;
import crashlab.engine.Lsn;
import crashlab.engine.PageId;
import crashlab.engine.TxnId;
import crashlab.engine.log.LogRecord.Abort;
import crashlab.engine.log.LogRecord.BeginCheckpoint;
import crashlab.engine.log.LogRecord.Clr;
import crashlab.engine.log.LogRecord.Commit;
import crashlab.engine.log.LogRecord.End;
import crashlab.engine.log.LogRecord.EndCheckpoint;
import crashlab.engine.log.LogRecord.PageRecord;
import crashlab.engine.log.LogRecord.Start;
import crashlab.engine.log.LogRecord.TxnRecord;
import crashlab.engine.log.LogRecord.Update;
import crashlab.engine.table.TxnEntry;
import crashlab.engine.table.TxnStatus;
import java.nio.ByteBuffer;
import java.util.Map;
import java.util.TreeMap;

/** The payload of each kind of record: a letter for the kind, then its fields, big-endian. */
final class Payloads {
    private static final int TXN_RECORD_BYTES = 1 + 2 * Long.BYTES;
    private static final int PAGE_RECORD_BYTES = TXN_RECORD_BYTES + 3 * Integer.BYTES;
    private static final int TXN_ROW_BYTES = 1 + 2 * Long.BYTES;
    private static final int PAGE_ROW_BYTES = Integer.BYTES + Long.BYTES;

    private Payloads() {}

    static int size(LogRecord record) {
        if (record instanceof ClassicRecord classic) {
            return ClassicPayloads.encode(classic).length;
        } else if (record instanceof Update update) {
            return PAGE_RECORD_BYTES
                    + update.after().length()
                    + Integer.BYTES
                    + update.before().length();
        } else if (record instanceof Clr clr) {
            return PAGE_RECORD_BYTES + clr.after().length() + 2 * Long.BYTES;
        } else if (record instanceof EndCheckpoint end) {
            return 1
                    + 2 * Integer.BYTES
                    + end.transactions().size() * TXN_ROW_BYTES
                    + end.dirtyPages().size() * PAGE_ROW_BYTES;
        }
        return record instanceof TxnRecord ? TXN_RECORD_BYTES : 1;
    }

    static void write(LogRecord record, ByteBuffer out) {
        if (record instanceof ClassicRecord classic) {
            out.put(ClassicPayloads.encode(classic));
            return;
        }
        out.put((byte) letter(record));
        if (record instanceof TxnRecord ofTxn) {
            out.putLong(ofTxn.txn().value()).putLong(ofTxn.prevLsn().value());
        }
        if (record instanceof PageRecord change) {
            putBytes(out.putInt(change.page().value()).putInt(change.offset()), change.after());
        }
        if (record instanceof Update update) {
            putBytes(out, update.before());
        } else if (record instanceof Clr clr) {
            out.putLong(clr.undoes().value()).putLong(clr.undoNext().value());
        } else if (record instanceof EndCheckpoint end) {
            out.putInt(end.transactions().size());
            end.transactions()
                    .forEach((txn, row) -> out.putLong(txn.value())
                            .put((byte) row.status().name().charAt(0))
                            .putLong(row.lastLsn().value()));
            out.putInt(end.dirtyPages().size());
            end.dirtyPages().forEach((page, recLsn) -> out.putInt(page.value()).putLong(recLsn.value()));
        }
    }

    static LogRecord read(ByteBuffer in) {
        char letter = (char) in.get();
        return switch (letter) {
            case 'U', 'L' -> readPageRecord(letter, in);
            case 'C' -> new Commit(new TxnId(in.getLong()), getLsn(in));
            case 'A' -> new Abort(new TxnId(in.getLong()), getLsn(in));
            case 'E' -> new End(new TxnId(in.getLong()), getLsn(in));
            case 'S' -> new Start(new TxnId(in.getLong()));
            case '(' -> new BeginCheckpoint();
            case ')' -> readEndCheckpoint(in);
            case ClassicPayloads.MARK -> ClassicPayloads.read(in);
            default -> throw new IllegalArgumentException("unknown kind of log record: " + (int) letter);
        };
    }

    private static char letter(LogRecord record) {
        if (record instanceof PageRecord) {
            return record instanceof Update ? 'U' : 'L';
        } else if (record instanceof Commit) {
            return 'C';
        } else if (record instanceof Abort) {
            return 'A';
        } else if (record instanceof End) {
            return 'E';
        } else if (record instanceof Start) {
            return 'S';
        }
        return record instanceof BeginCheckpoint ? '(' : ')';
    }

    private static PageRecord readPageRecord(char letter, ByteBuffer in) {
        TxnId txn = new TxnId(in.getLong());
        Lsn prevLsn = getLsn(in);
        PageId page = new PageId(in.getInt());
        int offset = in.getInt();
        Bytes after = getBytes(in);
        return letter == 'U'
                ? new Update(txn, prevLsn, page, offset, getBytes(in), after)
                : new Clr(txn, prevLsn, page, offset, after, getLsn(in), getLsn(in));
    }

    private static EndCheckpoint readEndCheckpoint(ByteBuffer in) {
        Map<TxnId, TxnEntry> transactions = new TreeMap<>();
        for (int left = in.getInt(); left > 0; left--) {
            transactions.put(new TxnId(in.getLong()), new TxnEntry(getStatus(in), getLsn(in)));
        }
        Map<PageId, Lsn> dirtyPages = new TreeMap<>();
        for (int left = in.getInt(); left > 0; left--) {
            dirtyPages.put(new PageId(in.getInt()), getLsn(in));
        }
        return new EndCheckpoint(transactions, dirtyPages);
    }

    private static TxnStatus getStatus(ByteBuffer in) {
        return switch (in.get()) {
            case 'C' -> TxnStatus.COMMITTING;
            case 'A' -> TxnStatus.ABORTING;
            default -> TxnStatus.RUNNING;
        };
    }

    static Lsn getLsn(ByteBuffer in) {
        long value = in.getLong();
        return value < 0 ? Lsn.NONE : new Lsn(value);
    }

    private static void putBytes(ByteBuffer out, Bytes bytes) {
        out.putInt(bytes.length()).put(bytes.toArray());
    }

    static Bytes getBytes(ByteBuffer in) {
        byte[] bytes = new byte[in.getInt()];
        in.get(bytes);
        return Bytes.of(bytes);
    }
}
