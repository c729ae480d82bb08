package crashlab.writtenlogs.generate;

import crashlab.engine.Bytes;
import crashlab.engine.PageId;
import crashlab.engine.TxnId;
import crashlab.replay.scenario.InitialState;
import crashlab.replay.scenario.ScriptRules;
import crashlab.replay.scenario.Setup;
import crashlab.replay.scenario.Step;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A script under way. It takes only steps that can follow and that a reader of the log would not find idle. */
final class ScriptDraft {
    private final ScriptRules rules;

    private final List<Step> steps = new ArrayList<>();
    private final Set<TxnId> open = new LinkedHashSet<>();
    private final BitSet usedTxns = new BitSet();
    private final BitSet usedPages = new BitSet();
    private final Set<PageId> dirty = new HashSet<>();
    private final Map<List<Object>, Set<Bytes>> written = new HashMap<>();
    private int records;

    ScriptDraft(Setup setup) {
        this.rules = new ScriptRules(setup, InitialState.NOTHING);
    }

    void offer(Step step) {
        if (isIdle(step) || !rules.tryAccept(step)) {
            return;
        }
        steps.add(step);
        if (step instanceof Step.Write write) {
            open.add(write.txn());
            usedTxns.set((int) write.txn().value());
            usedPages.set(write.page().value());
            dirty.add(write.page());
            valuesAt(write).add(write.bytes());
        } else if (step instanceof Step.FlushPage flush) {
            dirty.remove(flush.page());
        } else if (step instanceof Step.RollbackTo || step instanceof Step.Abort) {
            usedPages.stream().forEach(page -> dirty.add(new PageId(page)));
        }
        if (step instanceof Step.Commit || step instanceof Step.Abort) {
            open.remove(((Step.OfTxn) step).txn());
        }
        boolean silent = step instanceof Step.FlushPage
                || step instanceof Step.Savepoint
                || step instanceof Step.RollbackTo
                || step.equals(Step.Checkpoint.SNAPSHOT);
        records += silent ? 0 : 1;
    }

    private boolean isIdle(Step step) {
        if (step instanceof Step.Write write) {
            return valuesAt(write).contains(write.bytes()) && valuesAt(write).size() < 50;
        } else if (step instanceof Step.FlushPage flush) {
            return !dirty.contains(flush.page());
        }
        return step instanceof Step.OfTxn ofTxn
                && !usedTxns.get((int) ofTxn.txn().value());
    }

    private Set<Bytes> valuesAt(Step.Write write) {
        return written.computeIfAbsent(List.of(write.page(), write.offset()), item -> new HashSet<>());
    }

    /** The records so far, not counting CLRs. */
    int records() {
        return records;
    }

    List<TxnId> open() {
        return List.copyOf(open);
    }

    int firstUnusedTxn() {
        return usedTxns.nextClearBit(1);
    }

    int firstUnusedPage() {
        return usedPages.nextClearBit(1);
    }

    List<Step> steps() {
        return List.copyOf(steps);
    }
}
