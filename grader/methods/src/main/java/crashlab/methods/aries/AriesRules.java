package crashlab.methods.aries;

import crashlab.replay.judge.Rule;
import crashlab.replay.judge.Rules;
import java.util.List;

/** The rules that are particular to ARIES. */
final class AriesRules {
    static final Rule EXPECTED_RECORDS = new Rule(
            "expected-records",
            "Each call appends the records that its contract names, and no others.",
            "Each method has its own records: the END comes from end, and a partial rollback writes only CLRs.",
            "a restart misjudges what a transaction did");
    static final Rule UPDATE_RECORD = new Rule(
            "update-record",
            "An UPDATE names its transaction, page and offset, and holds the bytes before and after.",
            "The before image is what the page holds at that offset until this update changes it.",
            "redo or undo writes the wrong bytes");
    static final Rule PREV_LSN = new Rule(
            "prev-lsn",
            "A record's prevLSN is the previous record of its transaction, of whatever kind.",
            "CLRs and the ABORT are links of the chain too. Is lastLSN brought up to date after each of them?",
            "a rollback can miss updates");
    static final Rule TRANSACTION_TABLE = new Rule(
            "transaction-table",
            "After each call the table has every transaction that has not ended, with its status and its last record.",
            "Every record of a transaction moves its lastLSN forward, and nothing moves it back, not even a rollback.",
            "chains break, and checkpoints misreport transactions");
    static final Rule PAGE_MATCHES_LOG = new Rule(
            "page-matches-log",
            "A page holds what its log records say, and its pageLSN is the last of them.",
            "A CLR is applied like an update: its bytes go on the page, and its own LSN becomes the pageLSN.",
            "redo can skip a change that the page lacks");
    static final Rule REC_LSN = new Rule(
            "rec-lsn",
            "A changed page is in the dirty page table."
                    + " Its recLSN is a record's LSN, and no later than the first change that the disk lacks.",
            "Redo starts at the recLSN. A CLR dirties a page too, and a second change must not hide the first.",
            "redo can start too late, and lose a change");
    static final Rule EXACT_DIRTY_PAGES = Rule.convention(
            "exact-dirty-pages",
            "A recLSN is the LSN of a change to its page."
                    + " Neither a checkpoint nor analysis adds a page, or lowers a recLSN, beyond its contract.",
            "A table that claims too much only makes redo work more."
                    + " Here a page enters with the LSN of the record that dirties it.");
    static final Rule ROLLBACK_EXTENT = new Rule(
            "rollback-extent",
            "A rollback undoes every update after its savepoint, and none at or before it. An abort undoes all.",
            "The savepoint is the LSN of the last record that stays.",
            "a rollback keeps what it should undo, or undoes what it should keep");
    static final Rule UNDO_ONCE = new Rule(
            "undo-once",
            "No update is undone twice, and no CLR is undone at all.",
            "This transaction has rolled back before."
                    + " A CLR has two pointers: which one leads past what is already undone?",
            "a rollback can bring back a value that was undone");
    static final Rule NEWEST_FIRST = new Rule(
            "newest-first",
            "A transaction's updates are undone newest first, and none is passed over.",
            "When a byte was written twice, which of the two before images must stay?"
                    + " The chain of prevLSNs has the order.",
            "an undo can leave the wrong value");
    static final Rule UNDO_ORDER = Rule.convention(
            "undo-order",
            "A restart undoes its losers together: it always takes the newest update that any of them has left.",
            "Undo is one backward sweep of the log, not one rollback after another.");
    static final Rule CLR_FIELDS = new Rule(
            "clr-fields",
            "A CLR names the update that it undoes, and restores that update's before image at its page and offset.",
            "A CLR says what is written now: the bytes as they were before the update.",
            "a rollback or its redo writes the wrong bytes");
    static final Rule CLR_UNDO_NEXT = new Rule(
            "clr-undo-next",
            "A CLR's undoNext leads to the next update that its transaction has left to undo.",
            "undoNext says where to go on after a crash."
                    + " It comes from the undone update, not from the CLR's own place in the chain.",
            "a restart in mid-rollback misses an update, or undoes one twice");
    static final Rule UNDO_NEXT_IS_PREV = Rule.convention(
            "undo-next-is-prev",
            "A CLR's undoNext is the prevLSN of the update that it undoes.",
            "Your undoNext gets to the right update by a shorter way."
                    + " Here it is a plain copy of the prevLSN, even if that names a CLR.");
    static final Rule CHECKPOINT_TABLES = new Rule(
            "checkpoint-tables",
            "A checkpoint holds both whole tables, as of any moment between its BEGIN and its END.",
            "Analysis never looks before the BEGIN. Whatever the checkpoint leaves out is forgotten.",
            "a restart can miss a loser or a dirty page");
    static final Rule CHECKPOINT_MASTER = new Rule(
            "checkpoint-master",
            "The master record names only the BEGIN of a checkpoint whose END is durable.",
            "The tables may miss what happened since the BEGIN,"
                    + " and a crash may come right after the master record is written.",
            "a restart can begin at a checkpoint that is not whole");
    static final Rule CHECKPOINT_DURABLE = Rule.convention(
            "checkpoint-durable",
            "When endCheckpoint returns, the master record names that checkpoint.",
            "A restart finds a checkpoint only through the master record."
                    + " Until that is written, the checkpoint saves nothing.");
    static final Rule ANALYSIS_START = Rule.convention(
            "analysis-start",
            "Analysis reads nothing before the record that the master record names.",
            "The checkpoint is there so that a restart need not read the whole log.");
    static final Rule ANALYSIS_TRANSACTIONS = new Rule(
            "analysis-transactions",
            "After the scan, the table has every transaction that has not ended, with its status and its last record.",
            "Every record of a transaction counts, of whatever kind, and so does the checkpoint's table.",
            "a loser can stay, or a winner be undone");
    static final Rule ANALYSIS_DIRTY_PAGES = new Rule(
            "analysis-dirty-pages",
            "After the scan, the dirty page table has the checkpoint's pages with their recLSNs,"
                    + " and each other page changed since with its first change.",
            "A recLSN is the oldest change that may be missing from the disk."
                    + " Neither a later record nor the scan may raise it.",
            "redo can skip a change that the disk lacks");
    static final Rule CLOSING_PASS = new Rule(
            "closing-pass",
            "A committed transaction is ended and never rolled back."
                    + " A loser is not ended while it has updates to undo.",
            "Look at the status: a committing transaction is a winner, and only the others are left to undo.",
            "a loser can stay, or a winner be undone");
    static final Rule WINNER_END = Rule.convention(
            "winner-end",
            "The closing pass writes END for each committing transaction.",
            "Some textbooks write this END after redo. Here only losers are left when redo begins.");
    static final Rule LOSER_ABORT = Rule.convention(
            "loser-abort",
            "The closing pass writes ABORT for each running transaction.",
            "Some textbooks write no ABORT in a restart. Here the log says of each loser that it is aborting.");
    static final Rule RESTART_APPENDS = Rule.convention(
            "restart-appends",
            "The scan appends nothing. A loser gets no second ABORT, and gets its END only from undo.",
            "A transaction that is aborting has its ABORT already."
                    + " It stays in the table for undo, even if it has nothing left to undo.");
    static final Rule RESTART_CHECKPOINT = Rule.convention(
            "restart-checkpoint",
            "Analysis and redo take no checkpoint.",
            "Some systems take one after each pass. Here only undo may finish with a checkpoint.");
    static final Rule LEAVES_WITH_END = Rule.convention(
            "leaves-with-end",
            "In a restart, a transaction leaves the table only with its END.",
            "This transaction has nothing to undo, but the log must still say that it is over.");
    static final Rule REDO_START = Rule.convention(
            "redo-start",
            "Redo reads nothing before the smallest recLSN.",
            "Everything before the smallest recLSN is known to be on disk.");
    static final Rule REDO_SET = new Rule(
            "redo-set",
            "Redo applies, in order, exactly the UPDATEs and CLRs that none of its three conditions skips.",
            "Redo repeats all history, losers and CLRs included, from the smallest recLSN on.",
            "the pages can end with stale or uncommitted values");
    static final Rule REDO_PAGE_LSN = new Rule(
            "redo-page-lsn",
            "A redone record's LSN becomes the pageLSN.",
            "Without it, the next restart cannot tell that this record is on the page.",
            "the next restart cannot tell what the page has");
    static final Rule REDO_PAGE_READS = Rule.convention(
            "redo-page-reads",
            "Redo reads a page only for a record that the dirty page table does not rule out.",
            "The two conditions on the table exist to save disk reads, so both come before the pin.");
    static final Rule REDO_KEEPS_TABLE = new Rule(
            "redo-keeps-table",
            "A page that redo leaves dirty is in the dirty page table."
                    + " Its recLSN is a record's LSN, and no later than its first unwritten change.",
            "The pool takes a page out of the table when it evicts it, and a later record may dirty it again.",
            "the next checkpoint can lose a redone change");
    static final Rule LOSERS_END = new Rule(
            "losers-end",
            "Each loser gets its END, once all its updates are undone.",
            "A loser's chain can end at an UPDATE, a CLR or the ABORT itself, and a CLR may lead on to more.",
            "uncommitted data stays, or its locks do");

    static final List<Rule> ALL = List.of(
            EXPECTED_RECORDS,
            UPDATE_RECORD,
            Rules.LOG_FIRST,
            PREV_LSN,
            TRANSACTION_TABLE,
            PAGE_MATCHES_LOG,
            REC_LSN,
            EXACT_DIRTY_PAGES,
            ROLLBACK_EXTENT,
            UNDO_ONCE,
            NEWEST_FIRST,
            UNDO_ORDER,
            CLR_FIELDS,
            CLR_UNDO_NEXT,
            UNDO_NEXT_IS_PREV,
            CHECKPOINT_TABLES,
            CHECKPOINT_MASTER,
            CHECKPOINT_DURABLE,
            ANALYSIS_START,
            ANALYSIS_TRANSACTIONS,
            ANALYSIS_DIRTY_PAGES,
            CLOSING_PASS,
            WINNER_END,
            LOSER_ABORT,
            RESTART_APPENDS,
            RESTART_CHECKPOINT,
            LEAVES_WITH_END,
            REDO_START,
            REDO_SET,
            REDO_PAGE_LSN,
            REDO_PAGE_READS,
            REDO_KEEPS_TABLE,
            LOSERS_END);

    private AriesRules() {}
}
