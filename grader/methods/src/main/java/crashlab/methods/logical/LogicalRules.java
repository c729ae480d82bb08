package crashlab.methods.logical;

import crashlab.methods.classic.ClassicRules;
import crashlab.replay.judge.Rule;
import crashlab.replay.judge.Rules;
import java.util.List;
import java.util.stream.Stream;

/** The rules that are particular to logical undo. */
final class LogicalRules {
    static final Rule OPERATION_RECORDS = new Rule(
            "operation-records",
            "An operation appends OPBEGIN, its planned updates in order, and an OPEND that holds its inverse.",
            "The OPEND says that the operation is whole, and how to take it back once others have changed its pages.",
            "a rollback cannot tell how to undo the operation");
    static final Rule PAGE_MATCHES_LOG = new Rule(
            "page-matches-log",
            "A page holds what its log records say, and its pageLSN is the last of them.",
            "Changing a page and setting its pageLSN are two calls. An update, a CLR and a redo each need both.",
            "redo can skip a change that the page lacks");
    static final Rule REDO_ONCE = new Rule(
            "redo-once",
            "A slot edit is redone only if its page's pageLSN is smaller than its LSN.",
            "An edit moves the slots behind it, so making it twice is not the same as making it once.",
            "an edit is made twice");
    static final Rule LOGICAL_UNDO = new Rule(
            "logical-undo",
            "A finished operation is undone by running its OPEND's undo, logged as plain updates, and then OPABORT.",
            "Others may have changed the header and moved the slots since."
                    + " Its old values and slot numbers are out of date.",
            "a rollback destroys other transactions' work");
    static final Rule PHYSICAL_UNDO = new Rule(
            "physical-undo",
            "An update outside a finished operation is undone with a CLR, also one of an unfinished logical undo.",
            "Half an operation has no inverse. But nobody else has touched its pages, so its old values still hold.",
            "half an operation stays on its pages");
    static final Rule UNDO_ONCE = new Rule(
            "undo-once",
            "No update with a CLR and no operation with an OPABORT is undone again.",
            "This transaction has begun to roll back before."
                    + " Each CLR stands for one update, and an OPABORT for all back to its own OPBEGIN.",
            "a rollback can bring back a value that was undone");
    static final Rule UNDO_ORDER = new Rule(
            "undo-order",
            "Updates and operations are undone newest first, across all losers.",
            "One loser's unfinished operation must be off the shared pages before another's logical undo reads them.",
            "an undo can leave the wrong value");
    static final Rule COMMITTED_RECORDS = new Rule(
            "committed-records",
            "After a restart the record file holds exactly the committed records, and its header counts them.",
            "Follow this record through the log: who inserted or deleted it last, and did they commit?",
            "committed records are lost, or uncommitted ones stay");

    static final List<Rule> ALL = Stream.concat(
                    Stream.of(
                            ClassicRules.EXPECTED_RECORDS,
                            ClassicRules.UPDATE_RECORD,
                            Rules.LOG_FIRST,
                            OPERATION_RECORDS,
                            PAGE_MATCHES_LOG,
                            ClassicRules.WRITE_AHEAD,
                            Rules.COMMIT_DURABLE,
                            Rules.EMPTY_COMMIT,
                            ClassicRules.NO_FORCE,
                            Rules.FEW_FORCES,
                            ClassicRules.CHECKPOINT_LIST,
                            ClassicRules.CHECKPOINT_FLUSHES,
                            ClassicRules.CHECKPOINT_DURABLE,
                            ClassicRules.LOSERS,
                            ClassicRules.SCAN_BOUND,
                            ClassicRules.REDO_SET,
                            REDO_ONCE,
                            LOGICAL_UNDO,
                            PHYSICAL_UNDO,
                            ClassicRules.CLR_FIELDS,
                            ClassicRules.CLR_FOR_EACH,
                            UNDO_ONCE,
                            UNDO_ORDER,
                            ClassicRules.LOSERS_CLOSED,
                            Rules.UNPIN,
                            Rules.COMMITTED_VALUES,
                            COMMITTED_RECORDS),
                    Rules.GENERAL.stream())
            .toList();

    private LogicalRules() {}
}
