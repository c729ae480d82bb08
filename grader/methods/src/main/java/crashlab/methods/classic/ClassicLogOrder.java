package crashlab.methods.classic;

import static crashlab.replay.scenario.Impossibility.require;

import crashlab.engine.Lsn;
import crashlab.replay.method.LogFault;
import crashlab.replay.method.Policy;
import crashlab.replay.method.RecordType;
import crashlab.replay.scenario.Impossibility;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What can follow what in a classic log, be it a scenario's or a written one. It is told of each record in turn, and
 * throws an {@link Impossibility} in the log's own names. It looks at no value.
 */
public final class ClassicLogOrder {
    private final Policy policy;
    private final Set<LogFault> allowed;
    private final Set<String> active = new LinkedHashSet<>();
    private final Set<String> started = new HashSet<>();
    /** How each finished transaction did so, in words. */
    private final Map<String, String> finished = new HashMap<>();

    private final Map<List<String>, Integer> standingUpdates = new HashMap<>();
    private final Map<List<String>, RecordType> operations = new HashMap<>();
    /** The list of the START_CKPT that has no END_CKPT yet. */
    private @Nullable List<String> awaited;

    public ClassicLogOrder(Policy policy, Set<LogFault> allowed) {
        this.policy = policy;
        this.allowed = allowed;
    }

    public Collection<String> active() {
        return List.copyOf(active);
    }

    public void addCrash() {
        awaited = null;
    }

    /** Any record of a transaction. */
    public void add(Lsn lsn, RecordType type, String txn) {
        require(!finished.containsKey(txn), lsn, () -> txn + finished.get(txn) + " and can log nothing more");
        boolean isNew = active.add(txn);
        if (type == RecordType.START) {
            require(isNew, lsn, () -> txn + " starts here, but stands above already");
            started.add(txn);
        }
        require(started.contains(txn) || mayBeCutOff(txn), lsn, () -> txn + " has no START");
        if (type == RecordType.COMMIT || type == RecordType.ABORT) {
            active.remove(txn);
            finished.put(txn, " finished with its " + type + " in record " + lsn);
        }
    }

    /** An UPDATE or a CLR of a whole item. Those of bytes are matched by their values, in each method's validator. */
    public void addChange(Lsn lsn, RecordType type, String txn, String item) {
        int standing = standingUpdates.merge(List.of(txn, item), type == RecordType.UPDATE ? 1 : -1, Integer::sum);
        require(
                standing >= 0 || mayBeCutOff(txn),
                lsn,
                () -> "a CLR for no update: " + txn + " has no update of " + item + " left to undo");
    }

    public void addOperation(Lsn lsn, RecordType type, String txn, String operation) {
        RecordType before = operations.put(List.of(txn, operation), type);
        String name = operation + " of " + txn;
        if (before == null) {
            require(type == RecordType.OPBEGIN || mayBeCutOff(txn), lsn, () -> name + " has no OPBEGIN");
        } else {
            require(type.compareTo(before) > 0, lsn, () -> name + " has had its " + before + " already");
        }
    }

    /** A CHECKPOINT or a START_CKPT. Returns the transactions that it shows to have rolled back. */
    public List<String> addList(Lsn lsn, RecordType type, List<String> listed) {
        awaited = type == RecordType.START_CKPT ? listed : null;
        Set<String> leftOut = new LinkedHashSet<>(active);
        listed.forEach(leftOut::remove);
        for (String txn : leftOut) {
            // Where a rollback leaves no record, this is the first sign of it.
            require(!policy.logsAbort(), lsn, () -> "the checkpoint leaves out " + txn + ", which is active");
            active.remove(txn);
            finished.put(txn, " is left out of the " + type + " in record " + lsn);
        }
        for (String txn : listed) {
            require(
                    !finished.containsKey(txn) && (!active.add(txn) || mayBeCutOff(txn)),
                    lsn,
                    () -> "the checkpoint lists " + txn + ", which" + finished.getOrDefault(txn, " has no START"));
        }
        return List.copyOf(leftOut);
    }

    public void addEndCkpt(Lsn lsn) {
        if (awaited == null) {
            // The first checkpoint's start may be cut off, but only along with the start of some transaction.
            require(
                    allowed.contains(LogFault.MISSING_BEGINNING)
                            && (started.size() < active.size() + finished.size() || started.isEmpty()),
                    lsn,
                    () -> "END_CKPT has no START_CKPT above it");
        } else if (policy.forces() && !allowed.contains(LogFault.EARLY_END_CKPT)) {
            for (String txn : awaited) {
                require(!active.contains(txn), lsn, () -> "its START_CKPT lists " + txn + ", which has not finished");
            }
        }
        awaited = null;
    }

    private boolean mayBeCutOff(String txn) {
        return allowed.contains(LogFault.MISSING_BEGINNING) && !started.contains(txn);
    }
}
