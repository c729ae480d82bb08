package crashlab.replay.method;

import java.util.Set;

/** What no run leaves in its log, and yet a check of the log's order can be told to let pass. */
public enum LogFault {
    /** A START, a START_CKPT or the record at a recLSN is missing, as if the log's beginning were cut off. */
    MISSING_BEGINNING,
    /** A checkpoint leaves out a transaction that has nothing to undo from before it began. */
    IDLE_TRANSACTION_LEFT_OUT,
    /** A checkpoint gives a transaction's status as of another moment than its lastLSN. */
    STATUS_APART_FROM_LAST_LSN,
    /** An END_CKPT does not wait for the listed transactions, though the method's checkpoints do. */
    EARLY_END_CKPT,
    /** A recLSN names a record that does not change its page. */
    REC_LSN_OF_ANY_RECORD,
    /** A rollback does not follow its transaction's chain into a beginning that was cut off. */
    CUT_OFF_CHAIN_IGNORED;

    /** Textbooks and exams are sketchy. */
    public static final Set<LogFault> OF_WRITTEN_LOGS =
            Set.of(MISSING_BEGINNING, IDLE_TRANSACTION_LEFT_OUT, STATUS_APART_FROM_LAST_LSN, EARLY_END_CKPT);

    /** Stored scenarios may have these, and must keep working. */
    public static final Set<LogFault> OF_SCENARIOS = Set.of(REC_LSN_OF_ANY_RECORD, CUT_OFF_CHAIN_IGNORED);
}
