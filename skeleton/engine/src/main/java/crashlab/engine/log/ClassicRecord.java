package crashlab.engine.log;

import static java.util.stream.Collectors.joining;

import crashlab.engine.Bytes;
import crashlab.engine.Lsn;
import crashlab.engine.PageId;
import crashlab.engine.TxnId;
import crashlab.engine.records.Operation;
import crashlab.engine.records.SlotEdit;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/**
 * The records of the classic methods, which also write {@link LogRecord.Start}. They have no pointers: recovery
 * finds its way by scanning. Each prints as it appears in a report.
 */
public sealed interface ClassicRecord extends LogRecord {
    /** A record of one transaction. */
    sealed interface OfTxn extends ClassicRecord, LogRecord.TxnRecord {
        @Override
        default Lsn prevLsn() {
            return Lsn.NONE;
        }
    }

    /** A record of a change to one page. */
    sealed interface OfPage extends OfTxn {
        PageId page();
    }

    /** A record that holds what some bytes were before it. */
    sealed interface Undoable extends OfPage {
        int offset();

        Bytes before();
    }

    /** A record that holds what some bytes are after it. */
    sealed interface Redoable extends OfPage {
        int offset();

        Bytes after();
    }

    /** A physiological record: it names a page, and an edit whose effect depends on what that page holds. */
    sealed interface OfSlot extends OfPage {
        SlotEdit edit();
    }

    /** A record that lists the transactions that had started and not finished when it was written. */
    sealed interface ActiveList extends ClassicRecord {
        Set<TxnId> active();
    }

    /** An update under undo-only logging. */
    record OldValue(TxnId txn, PageId page, int offset, Bytes before) implements Undoable {
        @Override
        public String toString() {
            return "UPDATE " + txn + " " + page + " @" + offset + " " + before + " ?";
        }
    }

    /** An update under redo-only logging. */
    record NewValue(TxnId txn, PageId page, int offset, Bytes after) implements Redoable {
        @Override
        public String toString() {
            return "UPDATE " + txn + " " + page + " @" + offset + " ? " + after;
        }
    }

    /** An update with both values. */
    record Change(TxnId txn, PageId page, int offset, Bytes before, Bytes after) implements Undoable, Redoable {
        @Override
        public String toString() {
            return "UPDATE " + txn + " " + page + " @" + offset + " " + before + " " + after;
        }
    }

    /** A redo-only CLR: an update was undone by writing {@code after}. */
    record Compensation(TxnId txn, PageId page, int offset, Bytes after) implements Redoable {
        @Override
        public String toString() {
            return "CLR " + txn + " " + page + " @" + offset + " " + after;
        }
    }

    /** An update of a slotted page. */
    record SlotChange(TxnId txn, PageId page, SlotEdit edit) implements OfSlot {
        @Override
        public String toString() {
            return "UPDATE " + txn + " " + page + " " + edit;
        }
    }

    /** A redo-only CLR: a {@link SlotChange} was undone by making this edit. */
    record SlotCompensation(TxnId txn, PageId page, SlotEdit edit) implements OfSlot {
        @Override
        public String toString() {
            return "CLR " + txn + " " + page + " " + edit;
        }
    }

    /** The transaction is committed once this record is durable. */
    record Committed(TxnId txn) implements OfTxn {
        @Override
        public String toString() {
            return "COMMIT " + txn;
        }
    }

    /** The transaction's rollback is finished. */
    record Aborted(TxnId txn) implements OfTxn {
        @Override
        public String toString() {
            return "ABORT " + txn;
        }
    }

    /** The transaction's operation with this number begins. */
    record OpBegin(TxnId txn, int operation) implements OfTxn {
        @Override
        public String toString() {
            return "OPBEGIN " + txn + " O" + operation;
        }
    }

    /** The operation is finished and has let its pages go. From now on only {@code undo} can take it back. */
    record OpEnd(TxnId txn, int operation, Operation undo) implements OfTxn {
        @Override
        public String toString() {
            return "OPEND " + txn + " O" + operation + " undo=" + undo;
        }
    }

    /** The operation's logical undo is finished. */
    record OpAbort(TxnId txn, int operation) implements OfTxn {
        @Override
        public String toString() {
            return "OPABORT " + txn + " O" + operation;
        }
    }

    /** Everything that the pool held is on disk. With no active transaction, the checkpoint is quiescent. */
    record Checkpoint(Set<TxnId> active) implements ActiveList {
        public Checkpoint {
            active = sortedCopy(active);
        }

        @Override
        public String toString() {
            return "CHECKPOINT" + names(active);
        }
    }

    /** A checkpoint starts, and transactions go on running. It is complete only with its {@link EndCkpt}. */
    record StartCkpt(Set<TxnId> active) implements ActiveList {
        public StartCkpt {
            active = sortedCopy(active);
        }

        @Override
        public String toString() {
            return "START_CKPT" + names(active);
        }
    }

    /** The checkpoint of the nearest earlier {@link StartCkpt} is complete. */
    record EndCkpt() implements ClassicRecord {
        @Override
        public String toString() {
            return "END_CKPT";
        }
    }

    private static Set<TxnId> sortedCopy(Set<TxnId> txns) {
        return Collections.unmodifiableSet(new TreeSet<>(List.copyOf(txns)));
    }

    private static String names(Set<TxnId> txns) {
        return txns.stream().map(txn -> " " + txn).collect(joining());
    }
}
