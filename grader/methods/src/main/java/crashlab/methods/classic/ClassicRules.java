package crashlab.methods.classic;

import crashlab.replay.judge.Rule;
import crashlab.replay.judge.Rules;
import crashlab.replay.method.Policy;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The rules of the classic methods. Each method is held to those that fit its policy. */
public final class ClassicRules {
    public static final Rule EXPECTED_RECORDS = new Rule(
            "expected-records",
            "Each call appends the records that its contract names, and no others.",
            "The Javadoc above each stub names its records.",
            "a restart misjudges what a transaction did");
    public static final Rule UPDATE_RECORD = new Rule(
            "update-record",
            "An UPDATE names its transaction, page and offset, and holds the values that the handout lists.",
            "An old value is what the page holds until this update changes it."
                    + " A new value is what the transaction writes.",
            "redo or undo writes the wrong bytes");
    public static final Rule PAGE_VALUE = new Rule(
            "page-value",
            "An update puts its bytes on the page, and only a rollback takes them off.",
            "Logging a change and making it are two steps, and an update needs both.",
            "transactions read and commit the wrong bytes");
    public static final Rule DEFERRED_WRITES = new Rule(
            "deferred-writes",
            "A transaction's writes reach the pages in its commit, in their order, and never otherwise.",
            "The pool may write any page at any time, and there is no old value to undo with. Where can a write wait?",
            "an uncommitted change can reach the disk, with nothing to undo it");
    public static final Rule ROLLBACK_RESTORES = new Rule(
            "rollback-restores",
            "An abort gives every byte that the transaction wrote its first old value back, and changes no other.",
            "A transaction may write one byte twice, and other transactions' records lie between its own.",
            "aborted data stays");
    public static final Rule WRITE_AHEAD = new Rule(
            "write-ahead",
            "A page is written to disk only when the record of every change on it is durable.",
            "If the page survives a crash and its record does not, nothing can undo the change.",
            "a crash can leave a change on disk that no record can undo");
    public static final Rule NO_STEAL = new Rule(
            "no-steal",
            "A change is written to disk only when its transaction's COMMIT is durable.",
            "Pinning one page can evict another, even in the middle of a commit.",
            "an uncommitted change can stay on disk, with nothing to undo it");
    public static final Rule FORCE = new Rule(
            "force",
            "A transaction's changes are durable on their pages before its COMMIT is appended.",
            "This log has no new values. Once the COMMIT is on disk, what could bring a lost page back?",
            "a crash can lose a committed change, with nothing to redo it");
    public static final Rule NO_FORCE = Rule.convention(
            "no-force",
            "Transactions do not flush pages, unless the contract of a call says so.",
            "The log alone makes a commit durable; redo brings the pages back.");
    public static final Rule ROLLBACK_DURABLE = new Rule(
            "rollback-durable",
            "The restored values are durable on their pages before the ABORT is appended.",
            "A restart passes over a transaction with an ABORT, so whatever it left on disk stays there.",
            "a crash can bring aborted data back");
    public static final Rule CLR_FIELDS = new Rule(
            "clr-fields",
            "A CLR holds what takes back one update of the transaction that is rolling back, on that update's page.",
            "A CLR says what is written now: the bytes as they were before the update.",
            "a rollback or its redo writes the wrong bytes");
    public static final Rule CLR_FOR_EACH = new Rule(
            "clr-for-each",
            "Every update is compensated in the log before the transaction's ABORT.",
            "The next restart redoes the updates and stops at the ABORT. Only a CLR can take them off again.",
            "the next restart can bring aborted data back");
    public static final Rule CHECKPOINT_LIST = new Rule(
            "checkpoint-list",
            "A checkpoint lists exactly the transactions that have started and not committed or rolled back.",
            "A transaction is active from its start, even before its first write."
                    + " There are two ways to stop being active.",
            "a restart can miss a loser, or undo a winner");
    public static final Rule CHECKPOINT_FLUSHES = new Rule(
            "checkpoint-flushes",
            "Every change made before a checkpoint began is durable before the record that completes it is appended.",
            "A restart trusts a complete checkpoint, and a background flush may follow any append.",
            "a restart skips a change that the disk lacks");
    public static final Rule CHECKPOINT_WAITS = new Rule(
            "checkpoint-waits",
            "END_CKPT is appended only when every transaction that START_CKPT lists has finished.",
            "A restart that meets END_CKPT may stop at the START_CKPT. Whose old values would it miss?",
            "a restart can stop before it has undone a loser");
    public static final Rule CHECKPOINT_DURABLE = Rule.convention(
            "checkpoint-durable",
            "The record that completes a checkpoint is durable when its call returns.",
            "A checkpoint that a crash loses has cost its page writes and saves nothing.");
    public static final Rule LOSERS = new Rule(
            "losers",
            "The losers are the transactions that the log shows as unfinished,"
                    + " and that the last complete checkpoint lists or that have a record after it.",
            "A loser may have only a START, or no record at all since the checkpoint.",
            "a loser can stay, or a winner be undone");
    public static final Rule LOSERS_CLOSED = new Rule(
            "losers-closed",
            "A restart closes each loser in the log.",
            "New transactions will write the same bytes."
                    + " The next restart must be able to tell that this loser is over.",
            "the next restart undoes a loser again, over committed data");
    public static final Rule SCAN_BOUND = Rule.convention(
            "scan-bound",
            "A restart reads back no further than the last complete checkpoint"
                    + " and the STARTs of the transactions that it still needs.",
            "The checkpoint is there so that a restart need not read the whole log.");
    public static final Rule UNDO_SET = new Rule(
            "undo-set",
            "A restart undoes the losers' updates, all the way back, and no others.",
            "A loser may have started before the checkpoint. A transaction that has finished is left alone.",
            "uncommitted data stays, or committed data is undone");
    public static final Rule UNDO_ORDER = new Rule(
            "undo-order",
            "Updates are undone newest first.",
            "When a byte was written twice, which of the two old values must stay?",
            "an undo can leave the wrong value");
    public static final Rule REDO_SET = new Rule(
            "redo-set",
            "A restart redoes the records that its contract names, and no others.",
            "Whose records are to be redone, and from where? A pageLSN may skip one only if the handout says so.",
            "the pages can end with stale or uncommitted values");
    public static final Rule REDO_ORDER = new Rule(
            "redo-order",
            "Records are redone oldest first.",
            "When a byte was written twice, which of the two new values must stay?",
            "an older value can overwrite a newer one");
    public static final Rule PASS_ORDER = new Rule(
            "pass-order",
            "Neither pass overwrites what the other has put right.",
            "Both passes wrote this byte, and the wrong one came second.",
            "committed data can be overwritten");

    private ClassicRules() {}

    public static List<Rule> of(Policy policy) {
        List<Rule> rules = new ArrayList<>(List.of(EXPECTED_RECORDS, UPDATE_RECORD));
        addIf(rules, policy.steals(), Rules.LOG_FIRST, PAGE_VALUE, WRITE_AHEAD, ROLLBACK_RESTORES);
        addIf(rules, !policy.steals(), DEFERRED_WRITES, NO_STEAL);
        Collections.addAll(
                rules, Rules.COMMIT_DURABLE, Rules.EMPTY_COMMIT, policy.forces() ? FORCE : NO_FORCE, Rules.FEW_FORCES);
        addIf(rules, policy.flushesRollback(), ROLLBACK_DURABLE);
        addIf(rules, policy.repeatsHistory(), CLR_FIELDS, CLR_FOR_EACH);
        Collections.addAll(rules, CHECKPOINT_LIST, CHECKPOINT_FLUSHES, CHECKPOINT_DURABLE);
        addIf(rules, policy.forces(), CHECKPOINT_WAITS);
        Collections.addAll(rules, LOSERS, SCAN_BOUND);
        addIf(rules, policy.steals(), UNDO_SET, UNDO_ORDER);
        addIf(rules, !policy.forces(), REDO_SET, REDO_ORDER);
        addIf(rules, policy.steals() && !policy.forces(), PASS_ORDER);
        addIf(rules, policy.logsAbort(), LOSERS_CLOSED);
        Collections.addAll(rules, Rules.UNPIN, Rules.COMMITTED_VALUES);
        rules.addAll(Rules.GENERAL);
        return List.copyOf(rules);
    }

    private static void addIf(List<Rule> rules, boolean applies, Rule... more) {
        if (applies) {
            Collections.addAll(rules, more);
        }
    }
}
