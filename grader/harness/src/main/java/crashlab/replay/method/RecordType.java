package crashlab.replay.method;

import static java.util.Map.entry;

import crashlab.engine.log.ClassicRecord;
import crashlab.engine.log.LogRecord;
import java.util.Map;
import java.util.Objects;

/** The kinds of log record, each named as Crashlab prints it. */
public enum RecordType {
    /** Only a written log has this and DUMP. They are counted, and then left out. */
    READ,
    DUMP,
    START,
    UPDATE,
    CLR,
    COMMIT,
    ABORT,
    END,
    OPBEGIN,
    OPEND,
    OPABORT,
    BEGIN_CHECKPOINT,
    END_CHECKPOINT,
    CHECKPOINT,
    START_CKPT,
    END_CKPT;

    private static final Map<Class<?>, RecordType> TYPES = Map.ofEntries(
            entry(LogRecord.Start.class, START),
            entry(LogRecord.Update.class, UPDATE),
            entry(LogRecord.Clr.class, CLR),
            entry(LogRecord.Commit.class, COMMIT),
            entry(LogRecord.Abort.class, ABORT),
            entry(LogRecord.End.class, END),
            entry(LogRecord.BeginCheckpoint.class, BEGIN_CHECKPOINT),
            entry(LogRecord.EndCheckpoint.class, END_CHECKPOINT),
            entry(ClassicRecord.OldValue.class, UPDATE),
            entry(ClassicRecord.NewValue.class, UPDATE),
            entry(ClassicRecord.Change.class, UPDATE),
            entry(ClassicRecord.Compensation.class, CLR),
            entry(ClassicRecord.SlotChange.class, UPDATE),
            entry(ClassicRecord.SlotCompensation.class, CLR),
            entry(ClassicRecord.Committed.class, COMMIT),
            entry(ClassicRecord.Aborted.class, ABORT),
            entry(ClassicRecord.OpBegin.class, OPBEGIN),
            entry(ClassicRecord.OpEnd.class, OPEND),
            entry(ClassicRecord.OpAbort.class, OPABORT),
            entry(ClassicRecord.Checkpoint.class, CHECKPOINT),
            entry(ClassicRecord.StartCkpt.class, START_CKPT),
            entry(ClassicRecord.EndCkpt.class, END_CKPT));

    public static RecordType of(LogRecord record) {
        return Objects.requireNonNull(TYPES.get(record.getClass()), record::toString);
    }

    public boolean isCheckpoint() {
        return compareTo(BEGIN_CHECKPOINT) >= 0;
    }

    public boolean isChange() {
        return this == UPDATE || this == CLR;
    }

    public boolean isOperation() {
        return this == OPBEGIN || this == OPEND || this == OPABORT;
    }

    /** Whether it carries nothing but its transaction. */
    public boolean isPlain() {
        return this == START || this == COMMIT || this == ABORT || this == END;
    }
}
