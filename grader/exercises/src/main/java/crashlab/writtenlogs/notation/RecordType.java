package crashlab.writtenlogs.notation;

/** The kinds of written record, each named as Crashlab prints it. */
public enum RecordType {
    /** This and DUMP are counted, and then left out of the log. */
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
    boolean isPlain() {
        return this == START || this == COMMIT || this == ABORT || this == END;
    }
}
