package crashlab.methods.aries;

import crashlab.replay.judge.Rule;
import java.util.List;

/** The rules that are particular to ARIES. */
final class AriesRules {
    static final Rule EXPECTED_RECORDS = new Rule(
            "expected-records",
            "Each call appends the records that its contract names, and no others.",
            "Each method has its own records: the END comes from end, and a partial rollback writes only CLRs.");
    static final Rule UPDATE_RECORD = new Rule(
            "update-record",
            "An UPDATE names its transaction, page and offset, and holds the bytes before and after.",
            "The before image is what the page holds at that offset until this update changes it.");
    static final Rule LOG_FIRST = new Rule(
            "log-first",
            "An update is appended to the log before its page is changed.",
            "If the append fails, a page that is already changed has no record to undo it.");
    static final Rule PREV_LSN = new Rule(
            "prev-lsn",
            "A record's prevLSN is the previous record of its transaction, of whatever kind.",
            "CLRs and the ABORT are links of the chain too. Is lastLSN brought up to date after each of them?");
    static final Rule TRANSACTION_TABLE = new Rule(
            "transaction-table",
            "After each call the table has every transaction that has"
                    + " not ended, with its status and its last record.",
            "Every record of a transaction moves its lastLSN forward,"
                    + " and nothing moves it back, not even a rollback.");
    static final Rule PAGE_MATCHES_LOG = new Rule(
            "page-matches-log",
            "A page holds what its log records say, and its pageLSN is the last of them.",
            "A CLR is applied like an update: its bytes go on the page, and its own LSN becomes the pageLSN.");
    static final Rule REC_LSN = new Rule(
            "rec-lsn",
            "A changed page is in the dirty page table, with the first change that the disk lacks as its recLSN.",
            "Redo starts at the recLSN. A CLR dirties a page too, and a second change must not hide the first.");
    static final Rule ROLLBACK_EXTENT = new Rule(
            "rollback-extent",
            "A rollback undoes every update after its savepoint, and none at or before it. An abort undoes all.",
            "The savepoint is the LSN of the last record that stays.");
    static final Rule UNDO_ONCE = new Rule(
            "undo-once",
            "No update is undone twice, and no CLR is undone at all.",
            "This transaction has rolled back before. A CLR has two"
                    + " pointers: which one leads past what is already undone?");
    static final Rule UNDO_ORDER = new Rule(
            "undo-order",
            "Updates are undone newest first; in a restart, newest first across all losers.",
            "Undo is one backward sweep of the log: it always takes the"
                    + " largest LSN that any loser still has to undo.");
    static final Rule CLR_FIELDS = new Rule(
            "clr-fields",
            "A CLR names the update that it undoes, and restores that"
                    + " update's before image at its page and offset.",
            "A CLR says what is written now: the bytes as they were before the update.");
    static final Rule CLR_UNDO_NEXT = new Rule(
            "clr-undo-next",
            "A CLR's undoNext is the prevLSN of the update that it undoes.",
            "undoNext says where to go on after a crash. It comes from the"
                    + " undone update, not from the CLR's own place in the chain.");
    static final Rule CHECKPOINT_TABLES = new Rule(
            "checkpoint-tables",
            "A checkpoint holds both whole tables, as of any moment between its BEGIN and its END.",
            "Analysis never looks before the BEGIN. Whatever the checkpoint leaves out is forgotten.");
    static final Rule CHECKPOINT_MASTER = new Rule(
            "checkpoint-master",
            "A checkpoint finishes by pointing the master record at its BEGIN, after its END is durable.",
            "The tables may miss what happened since the BEGIN, and a crash"
                    + " may come right after the master record is written.");
    static final Rule ANALYSIS_START = new Rule(
            "analysis-start",
            "Analysis reads nothing before the record that the master record names.",
            "The checkpoint is there so that a restart need not read the whole log.");
    static final Rule ANALYSIS_TRANSACTIONS = new Rule(
            "analysis-transactions",
            "After the scan, the table has every transaction that has"
                    + " not ended, with its status and its last record.",
            "Every record of a transaction counts, of whatever kind, and so does the checkpoint's table.");
    static final Rule ANALYSIS_DIRTY_PAGES = new Rule(
            "analysis-dirty-pages",
            "After the scan, the dirty page table has the checkpoint's pages with their"
                    + " recLSNs, and each other page changed since with its first change.",
            "A recLSN is the oldest change that may be missing from the disk."
                    + " Neither a later record nor the scan may raise it.");
    static final Rule CLOSING_PASS = new Rule(
            "closing-pass",
            "The closing pass writes END for each committing transaction,"
                    + " ABORT for each running one, and nothing else.",
            "A transaction that is aborting has its ABORT already, and gets its END only from undo.");
    static final Rule REDO_START = new Rule(
            "redo-start",
            "Redo reads nothing before the smallest recLSN.",
            "Everything before the smallest recLSN is known to be on disk.");
    static final Rule REDO_SET = new Rule(
            "redo-set",
            "Redo applies, in order, exactly the UPDATEs and CLRs that none of its three conditions skips.",
            "Redo repeats all history, losers and CLRs included, from the smallest recLSN on.");
    static final Rule REDO_PAGE_LSN = new Rule(
            "redo-page-lsn",
            "A redone record's LSN becomes the pageLSN.",
            "Without it, the next restart cannot tell that this record is on the page.");
    static final Rule REDO_PAGE_READS = new Rule(
            "redo-page-reads",
            "Redo reads a page only for a record that the dirty page table does not rule out.",
            "The two conditions on the table exist to save disk reads, so both come before the pin.");
    static final Rule REDO_KEEPS_TABLE = new Rule(
            "redo-keeps-table",
            "A page that redo leaves dirty is in the dirty page table, with"
                    + " a recLSN no later than its first unwritten change.",
            "The pool takes a page out of the table when it evicts it, and a later record may dirty it again.");
    static final Rule LOSERS_END = new Rule(
            "losers-end",
            "Each loser gets its END, once all its updates are undone.",
            "A loser's chain can end at an UPDATE, a CLR or the ABORT itself, and a CLR may lead on to more.");

    static final List<Rule> ALL = List.of(
            EXPECTED_RECORDS,
            UPDATE_RECORD,
            LOG_FIRST,
            PREV_LSN,
            TRANSACTION_TABLE,
            PAGE_MATCHES_LOG,
            REC_LSN,
            ROLLBACK_EXTENT,
            UNDO_ONCE,
            UNDO_ORDER,
            CLR_FIELDS,
            CLR_UNDO_NEXT,
            CHECKPOINT_TABLES,
            CHECKPOINT_MASTER,
            ANALYSIS_START,
            ANALYSIS_TRANSACTIONS,
            ANALYSIS_DIRTY_PAGES,
            CLOSING_PASS,
            REDO_START,
            REDO_SET,
            REDO_PAGE_LSN,
            REDO_PAGE_READS,
            REDO_KEEPS_TABLE,
            LOSERS_END);

    private AriesRules() {}
}
