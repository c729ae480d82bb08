package crashlab.writtenlogs.notation;

import crashlab.engine.Lsn;
import crashlab.replay.method.Policy;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Infers the list of a classic checkpoint that has none. */
final class ListInference {
    private final Policy policy;
    private final List<String> notes;
    private final Map<String, Lsn> lastRecords = new HashMap<>();
    private int inferredRows;

    ListInference(Policy policy, List<Draft> drafts, List<String> notes) {
        this.policy = policy;
        this.notes = notes;
        drafts.forEach(draft -> lastRecords.put(draft.txn, draft.at()));
    }

    /** Where a rollback leaves no record, only a transaction that goes on is sure to be active. */
    void complete(Draft checkpoint, Collection<String> active) {
        checkpoint.active = active.stream()
                .filter(txn -> policy.logsAbort()
                        || lastRecords.getOrDefault(txn, Lsn.NONE).isAfter(checkpoint.at()))
                .toList();
        if (inferredRows == 0 && !checkpoint.active.isEmpty()) {
            notes.add("The checkpoint at " + checkpoint.at()
                    + " lists nobody. Its list is worked out from the records above it.");
        }
        inferredRows += checkpoint.active.size();
        checkpoint.require(
                inferredRows <= TableInference.MAX_INFERRED_ROWS,
                () -> "the checkpoints without lists stand for over " + TableInference.MAX_INFERRED_ROWS
                        + " rows, which is the limit");
    }
}
