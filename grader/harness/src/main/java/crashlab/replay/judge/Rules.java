package crashlab.replay.judge;

import java.util.List;

/** The rules that do not depend on the recovery method. */
public final class Rules {
    public static final Rule IMPLEMENTED = new Rule(
            "implemented",
            "Every method that the test needs is written.",
            "Replace the line that throws NotImplementedException. The Javadoc above it has the contract.",
            "no test of that method can run");
    public static final Rule NO_EXCEPTION = new Rule(
            "no-exception",
            "Your code throws nothing on a valid log or call.",
            "Start at the first line under Actual. Which case does this scenario have that you did not plan for?",
            "the database stops, or cannot restart");
    public static final Rule TERMINATES = new Rule(
            "terminates",
            "Your code returns within its budget of steps, stack and memory.",
            "Check that each round of the loop moves on, whatever kind of record it meets.",
            "the database hangs");
    public static final Rule ALLOWED_JAVA = new Rule(
            "allowed-java",
            "Your code uses no threads, files, sockets or reflection.",
            "Everything that must outlive a crash goes through the engine's devices.",
            "code could keep state across a crash, or reach the grader");

    public static final Rule LSN_IS_OFFSET = new Rule(
            "lsn-is-offset",
            "A record's LSN is the offset at which its frame starts.",
            "The offset counts every whole frame before this one, on the device or still in the tail, and no torn one.",
            "the pointers in the log lead nowhere after a restart");
    public static final Rule LOG_LAYOUT = new Rule(
            "log-layout",
            "The log device holds the records' frames in order, once each, and nothing else.",
            "What becomes of a frame in the tail once it has been written?",
            "a restart cannot read the log");
    public static final Rule LOG_BUFFERING = Rule.convention(
            "log-buffering",
            "Appending does not force the log: of three small appends in a row, at least one does not sync.",
            "A sync is the slow operation. The tail exists so that one sync can serve many records.");
    public static final Rule FLUSH_DURABLE = new Rule(
            "flush-durable",
            "When flush returns, the record that it names and all before it are written and synced.",
            "The named record itself counts, to its last byte, and written is not yet durable.",
            "a crash can lose a commit that was acknowledged");
    public static final Rule FLUSHED_LSN = new Rule(
            "flushed-lsn",
            "flushedLsn never names a record that is not durable, and never lags behind a flush or a reopening.",
            "It is the LSN of a record, not the end of the log, and it may be read while a sync is still under way.",
            "a caller can skip a flush that is needed");
    public static final Rule READ_BACK = new Rule(
            "read-back",
            "read returns the record at that LSN, from the device or from the tail.",
            "A record can be read as soon as it is appended, long before it is flushed.",
            "a rollback restores the wrong bytes");
    public static final Rule SCAN_ORDER = new Rule(
            "scan-order",
            "A scan yields each record from the named one to the end of the tail, in order.",
            "The first record counts, the tail counts, and a flush may move records out of the tail in mid-scan.",
            "a restart misses records");
    public static final Rule MASTER_RECORD = new Rule(
            "master-record",
            "The master record is durable when writeMaster returns, and readMaster returns the last one written.",
            "The master device needs its own sync, and after a crash only the device remembers.",
            "a restart can begin at the wrong place");
    public static final Rule TORN_TAIL = new Rule(
            "torn-tail",
            "Reopening keeps every whole record and drops a torn last one, whose place the next record takes.",
            "A frame can be cut anywhere, or have its full length and a bad checksum."
                    + " Bytes left behind hide all later records.",
            "the records after a torn one are lost");

    public static final Rule LOG_FIRST = Rule.convention(
            "log-first",
            "An update is appended to the log before its page is changed.",
            "Some systems change the pinned page first."
                    + " Here the record comes first, so that a failed append leaves the page as it was.");
    public static final Rule WRITE_AHEAD = new Rule(
            "write-ahead",
            "A page is written to disk only when the log is durable up to its pageLSN.",
            "If the page survives a crash and its record does not, nothing can undo the change.",
            "a crash can leave a change on disk that no record can undo");
    public static final Rule COMMIT_DURABLE = new Rule(
            "commit-durable",
            "A commit of changes returns only when its COMMIT record is durable.",
            "The user is told as soon as you return. Which record decides the outcome after a crash?",
            "a crash can lose a commit that was acknowledged");
    public static final Rule EMPTY_COMMIT = Rule.convention(
            "empty-commit",
            "A commit forces the log even if its transaction has no change to keep.",
            "Some systems spare such a transaction the force. This one treats every commit alike.");
    public static final Rule NO_FORCE = Rule.convention(
            "no-force",
            "Updating, committing and ending do not write the changed pages to disk.",
            "The log alone makes a commit durable; redo brings the pages back.");
    public static final Rule FEW_FORCES = Rule.convention(
            "few-forces",
            "Updating does not force the log: of three updates in a row, at least one does not force it.",
            "An update's record has to be durable only by the time its page is written or its transaction commits.");
    public static final Rule LOCKS = new Rule(
            "locks",
            "A transaction keeps its locks while it runs, and has none once it has ended.",
            "Locks outlast a partial rollback. Whoever writes the END lets them go, in undo too.",
            "transactions overwrite uncommitted bytes, or wait for ever");
    public static final Rule UNPIN = new Rule(
            "unpin",
            "Every page that you pin is unpinned before your method returns.",
            "Look at each way out of the code that pins, including the one that skips a record.",
            "the pool runs out of frames");
    public static final Rule COMMITTED_VALUES = new Rule(
            "committed-values",
            "After a restart the pages hold every committed write and nothing else.",
            "Follow this byte through the log: which record should have had the last word?",
            "committed data is lost, or uncommitted data stays");

    public static final List<Rule> GENERAL = List.of(IMPLEMENTED, NO_EXCEPTION, TERMINATES, ALLOWED_JAVA);
    public static final List<Rule> OF_THE_LOG = List.of(
            LSN_IS_OFFSET,
            LOG_LAYOUT,
            LOG_BUFFERING,
            FLUSH_DURABLE,
            FLUSHED_LSN,
            READ_BACK,
            SCAN_ORDER,
            MASTER_RECORD,
            TORN_TAIL);

    private Rules() {}
}
