package crashlab.engine.log;

import static java.util.stream.Collectors.joining;

import crashlab.engine.Bytes;
import crashlab.engine.Lsn;
import crashlab.engine.PageId;
import crashlab.engine.TxnId;
import crashlab.engine.table.TxnEntry;
import java.util.Collections;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/**
 * One record of the log. A record does not know its own LSN; {@link LogEntry} pairs the two. Tell the kinds apart
 * with {@code instanceof}. Each prints as it appears in a report.
 */
public sealed interface LogRecord
        permits LogRecord.TxnRecord, LogRecord.BeginCheckpoint, LogRecord.EndCheckpoint, ClassicRecord {
    /** A record of one transaction. {@code prevLsn} is that transaction's previous record, or {@link Lsn#NONE}. */
    sealed interface TxnRecord extends LogRecord permits PageRecord, Commit, Abort, End, Start, ClassicRecord.OfTxn {
        TxnId txn();

        Lsn prevLsn();
    }

    /** A record that puts the bytes {@code after} on a page at {@code offset}. */
    sealed interface PageRecord extends TxnRecord {
        PageId page();

        int offset();

        Bytes after();
    }

    /** A transaction replaced the bytes {@code before} with {@code after}. */
    record Update(TxnId txn, Lsn prevLsn, PageId page, int offset, Bytes before, Bytes after) implements PageRecord {
        public Update {
            requireFields(txn, prevLsn, page, before, after);
        }

        @Override
        public String toString() {
            return "UPDATE " + txn + " " + page + " @" + offset + " " + before + " " + after + " prev=" + prevLsn;
        }
    }

    /**
     * A compensation log record: the update at {@code undoes} was undone by writing {@code after}, and the
     * transaction's rollback goes on at {@code undoNext}.
     */
    record Clr(TxnId txn, Lsn prevLsn, PageId page, int offset, Bytes after, Lsn undoes, Lsn undoNext)
            implements PageRecord {
        public Clr {
            requireFields(txn, prevLsn, page, after, undoes, undoNext);
        }

        @Override
        public String toString() {
            return "CLR " + txn + " " + page + " @" + offset + " " + after + " undoes=" + undoes + " undoNext="
                    + undoNext + " prev=" + prevLsn;
        }
    }

    /** The transaction is committed once this record is durable. */
    record Commit(TxnId txn, Lsn prevLsn) implements TxnRecord {
        public Commit {
            requireFields(txn, prevLsn);
        }

        @Override
        public String toString() {
            return "COMMIT " + txn + " prev=" + prevLsn;
        }
    }

    /** The transaction will never commit. */
    record Abort(TxnId txn, Lsn prevLsn) implements TxnRecord {
        public Abort {
            requireFields(txn, prevLsn);
        }

        @Override
        public String toString() {
            return "ABORT " + txn + " prev=" + prevLsn;
        }
    }

    /** Nothing is left to do for the transaction. */
    record End(TxnId txn, Lsn prevLsn) implements TxnRecord {
        public End {
            requireFields(txn, prevLsn);
        }

        @Override
        public String toString() {
            return "END " + txn + " prev=" + prevLsn;
        }
    }

    /** The transaction began. ARIES does not write this record; textbook logs and the classic methods do. */
    record Start(TxnId txn) implements TxnRecord {
        public Start {
            requireFields(txn);
        }

        @Override
        public Lsn prevLsn() {
            return Lsn.NONE;
        }

        @Override
        public String toString() {
            return "START " + txn;
        }
    }

    /** A fuzzy checkpoint starts here. */
    record BeginCheckpoint() implements LogRecord {
        @Override
        public String toString() {
            return "BEGIN_CHECKPOINT";
        }
    }

    /** Both tables as of some moment since the checkpoint began. The record keeps sorted copies of the maps. */
    record EndCheckpoint(Map<TxnId, TxnEntry> transactions, Map<PageId, Lsn> dirtyPages) implements LogRecord {
        public EndCheckpoint {
            requireFields(transactions, dirtyPages);
            transactions = Collections.unmodifiableMap(new TreeMap<>(transactions));
            dirtyPages = Collections.unmodifiableMap(new TreeMap<>(dirtyPages));
        }

        @Override
        public String toString() {
            return "END_CHECKPOINT txns=" + rows(transactions) + " dpt=" + rows(dirtyPages);
        }

        private static String rows(Map<?, ?> table) {
            return table.entrySet().stream()
                    .map(row -> row.getKey() + ":" + row.getValue())
                    .collect(joining(", ", "{", "}"));
        }
    }

    private static void requireFields(Object... fields) {
        for (Object field : fields) {
            Objects.requireNonNull(field, "a log record has a null field; for \"no LSN\" use Lsn.NONE");
        }
    }
}
