package crashlab.replay.scenario;

import crashlab.engine.Bytes;
import crashlab.engine.Lsn;
import crashlab.engine.PageId;
import crashlab.engine.TxnId;
import crashlab.engine.log.LogRecord;
import crashlab.engine.log.LogRecord.Update;
import crashlab.engine.records.Operation;
import crashlab.replay.devices.Survival;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/** One line of a scenario's script. Each prints as it is written. */
public sealed interface Step {
    /** Reads one step as it prints. */
    static Step parse(String line) {
        Words words = new Words(line);
        Step step = StepParser.parse(words, false);
        words.requireEnd();
        return step;
    }

    /** Reads one step from each line. */
    static List<Step> parseAll(String... lines) {
        return Stream.of(lines).map(Step::parse).toList();
    }

    /** A step of one transaction. A transaction begins with its first step. */
    sealed interface OfTxn extends Step {
        TxnId txn();
    }

    /** A direct call on the log manager. Records are named by position, from 1; 0 stands for no record. */
    sealed interface OfLog extends Step {}

    /** Begins a transaction, and does no more. */
    record Begin(TxnId txn) implements OfTxn {
        @Override
        public String toString() {
            return txn + " begin";
        }
    }

    /** Writes bytes. */
    record Write(TxnId txn, PageId page, int offset, Bytes bytes) implements OfTxn {
        public int length() {
            return bytes.length();
        }

        @Override
        public String toString() {
            return txn + " write " + page + " @" + offset + " " + bytes;
        }
    }

    /** Commits; the transaction keeps its locks until its end. */
    record Commit(TxnId txn) implements OfTxn {
        @Override
        public String toString() {
            return txn + " commit";
        }
    }

    /** Aborts and rolls back; the transaction keeps its locks until its end. */
    record Abort(TxnId txn) implements OfTxn {
        @Override
        public String toString() {
            return txn + " abort";
        }
    }

    /** Ends a transaction that has committed or aborted. */
    record End(TxnId txn) implements OfTxn {
        @Override
        public String toString() {
            return txn + " end";
        }
    }

    /** Sets a savepoint. */
    record Savepoint(TxnId txn, String name) implements OfTxn {
        @Override
        public String toString() {
            return txn + " savepoint " + name;
        }
    }

    /** Rolls back to a savepoint. */
    record RollbackTo(TxnId txn, String name) implements OfTxn {
        @Override
        public String toString() {
            return txn + " rollback " + name;
        }
    }

    /** Inserts a record into the record file or deletes one. If the file is that way already, nothing happens. */
    record Operate(TxnId txn, boolean inserts, Bytes record) implements OfTxn {
        public Operation operation() {
            return inserts ? new Operation.Insert(record) : new Operation.Delete(record);
        }

        @Override
        public String toString() {
            return txn + (inserts ? " insert " : " delete ") + record;
        }
    }

    /** A classic method's checkpoint in one call, while every transaction waits. */
    record WholeCheckpoint() implements Step {
        @Override
        public String toString() {
            return "checkpoint";
        }
    }

    /** The pool writes a page, if it is dirty. */
    record FlushPage(PageId page) implements Step {
        @Override
        public String toString() {
            return "flush " + page;
        }
    }

    /** A background flush makes the whole log durable. */
    record FlushLog() implements Step {
        @Override
        public String toString() {
            return "flush log";
        }
    }

    /** The three calls of a checkpoint, in order. */
    enum Checkpoint implements Step {
        BEGIN,
        SNAPSHOT,
        END;

        @Override
        public String toString() {
            return "checkpoint " + name().toLowerCase(Locale.ROOT);
        }
    }

    /**
     * The power goes off.
     *
     * @param after how many disk operations of the step before are done by then; or {@link #AT_END}, when that step
     *     has returned; or {@link #ANYWHERE}, to try every moment since the last restart and every way to survive
     */
    record Crash(int after, Survival survival) implements Step {
        public static final int AT_END = 0;
        public static final int ANYWHERE = -1;

        public static Crash plain() {
            return new Crash(AT_END, Survival.NOTHING);
        }

        public static Crash anywhere() {
            return new Crash(ANYWHERE, Survival.NOTHING);
        }

        @Override
        public String toString() {
            if (after == ANYWHERE) {
                return "crash anywhere";
            }
            String kept = survival.logBytes() == Survival.ALL_BYTES ? "kept" : Integer.toString(survival.logBytes());
            return "crash" + (after == AT_END ? "" : " after " + after)
                    + (survival.logBytes() == 0 ? "" : " log=" + (survival.garbled() ? "garbled" : kept))
                    + (survival.otherWrites() ? " writes=kept" : "");
        }
    }

    /** Runs recovery, or the part of it that is under test. */
    record Restart() implements Step {
        @Override
        public String toString() {
            return "restart";
        }
    }

    /** A restart that opens the database after redo, one step of its undo, and all the steps that are left. */
    enum Early implements Step {
        RESTART("restart early"),
        UNDO_STEP("undo step"),
        UNDO_REST("undo rest");

        private final String text;

        Early(String text) {
            this.text = text;
        }

        @Override
        public String toString() {
            return text;
        }
    }

    /** Appends a record. */
    record Append(LogRecord record) implements OfLog {
        @Override
        public String toString() {
            return "append " + record;
        }
    }

    /** Appends an update whose two images hold this many bytes together. */
    record AppendLarge(int bytes) implements OfLog {
        public LogRecord record() {
            // No two stretches are alike, so that a misplaced one shows.
            byte[] noise = new byte[bytes];
            new SplittableRandom(bytes).nextBytes(noise);
            Bytes images = Bytes.of(noise);
            return new Update(
                    new TxnId(1),
                    Lsn.NONE,
                    new PageId(1),
                    0,
                    images.slice(0, bytes / 2),
                    images.slice(bytes / 2, bytes - bytes / 2));
        }

        @Override
        public String toString() {
            return "append large " + bytes;
        }
    }

    /** Any other call on the log manager. A position past the end means the last record. */
    record LogCall(Call call, int position) implements OfLog {
        /** The method that is called. */
        public enum Call {
            FLUSH,
            READ,
            SCAN,
            SCAN_WHILE_FLUSHING,
            SCAN_WHILE_APPENDING,
            /** Two iterators of one scan take turns, and each is asked twice whether it has more. */
            SCAN_TWICE,
            /** It never calls {@code hasNext}. */
            SCAN_BY_NEXT,
            WRITE_MASTER,
            READ_MASTER;

            @Override
            public String toString() {
                return name().toLowerCase(Locale.ROOT).replace('_', '-');
            }
        }

        /** The index of the named record in a log of this size; -1 for none. */
        public int index(int logSize) {
            return Math.min(position, logSize) - 1;
        }

        @Override
        public String toString() {
            return call + (call == Call.READ_MASTER ? "" : position == 0 ? " -" : " r" + position);
        }
    }
}
