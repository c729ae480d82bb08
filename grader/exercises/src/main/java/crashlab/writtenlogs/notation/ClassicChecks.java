package crashlab.writtenlogs.notation;

import crashlab.engine.Lsn;
import crashlab.replay.method.Policy;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Refuses a classic log that no run can leave. A transaction without START may have begun before the log. */
final class ClassicChecks {
    private final Map<String, Draft> finished = new HashMap<>();
    private final Set<String> active = new LinkedHashSet<>();
    private final Set<String> started = new HashSet<>();
    private final Map<List<String>, Integer> standingUpdates = new HashMap<>();
    private final Map<List<String>, RecordType> operations = new HashMap<>();
    private final Policy policy;
    private final List<String> notes;
    private final Map<String, Lsn> lastRecords = new HashMap<>();
    private boolean checkpointOpen;
    private int inferredRows;

    ClassicChecks(Policy policy, List<String> notes) {
        this.policy = policy;
        this.notes = notes;
    }

    void check(List<Draft> drafts, List<DiskLine> disk) {
        drafts.forEach(draft -> lastRecords.put(draft.txn, draft.at()));
        for (Draft draft : drafts) {
            checkpointOpen &= !draft.afterCrash;
            if (draft.type.isCheckpoint()) {
                checkCheckpoint(draft);
            } else {
                checkOfTransaction(draft);
            }
        }
        Set<String> items = new HashSet<>();
        for (DiskLine line : disk) {
            for (String item : line.values().keySet()) {
                if (!items.add(item)) {
                    throw new LineException(line.line(), item + " has a value on disk already");
                }
            }
        }
    }

    private void checkOfTransaction(Draft draft) {
        String txn = draft.txn;
        Draft last = finished.get(txn);
        if (last != null) {
            String how = last.type.isCheckpoint() ? " is left out of the " : " finished with its ";
            throw draft.fault(txn + how + last.type + " on line " + last.line + " and can log nothing more");
        }
        boolean isNew = active.add(txn);
        if (draft.type == RecordType.START) {
            draft.require(isNew, () -> txn + " starts here, but stands above already");
            started.add(txn);
        } else if (draft.type == RecordType.COMMIT || draft.type == RecordType.ABORT) {
            active.remove(txn);
            finished.put(txn, draft);
        } else if (draft.type.isChange()) {
            int standing = standingUpdates.merge(
                    List.of(txn, String.valueOf(draft.item)), draft.type == RecordType.UPDATE ? 1 : -1, Integer::sum);
            draft.require(
                    standing >= 0 || !started.contains(txn),
                    () -> "a CLR for no update: " + txn + " has no update of " + draft.item + " left to undo");
        } else {
            checkOperation(draft);
        }
    }

    private void checkOperation(Draft draft) {
        RecordType before = operations.put(List.of(draft.txn, draft.operation), draft.type);
        String name = draft.operation + " of " + draft.txn;
        if (before == null) {
            draft.require(
                    draft.type == RecordType.OPBEGIN || !started.contains(draft.txn), () -> name + " has no OPBEGIN");
        } else {
            draft.require(draft.type.compareTo(before) > 0, () -> name + " has had its " + before + " already");
        }
    }

    private void checkCheckpoint(Draft draft) {
        if (draft.type == RecordType.END_CKPT) {
            // The first checkpoint's start may be cut off, but only along with the start of some transaction.
            boolean cutOff = started.size() < active.size() + finished.size() || started.isEmpty();
            draft.require(checkpointOpen || cutOff, () -> "END_CKPT has no START_CKPT above it");
            checkpointOpen = false;
            return;
        }
        checkpointOpen = draft.type == RecordType.START_CKPT;
        if (draft.active.isEmpty()) {
            inferList(draft);
        }
        Set<String> listed = new HashSet<>(draft.active);
        for (String txn : List.copyOf(active)) {
            if (!listed.contains(txn)) {
                // Where a rollback leaves no record, this is the first sign of it.
                draft.require(!policy.logsAbort(), () -> "the checkpoint leaves out " + txn + ", which is active");
                if (draft.foreign) {
                    notes.add("The checkpoint at " + draft.at() + " does not list " + txn
                            + ", which is taken to have rolled back before it.");
                }
                active.remove(txn);
                finished.put(txn, draft);
            }
        }
        for (String txn : draft.active) {
            draft.require(!finished.containsKey(txn), () -> "the checkpoint lists " + txn + ", which has finished");
            active.add(txn);
        }
    }

    /** Where a rollback leaves no record, only a transaction that goes on is sure to be active. */
    private void inferList(Draft checkpoint) {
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
                inferredRows <= AriesCheckpoints.MAX_INFERRED_ROWS,
                () -> "the checkpoints without lists stand for over " + AriesCheckpoints.MAX_INFERRED_ROWS
                        + " rows, which is the limit");
    }
}
