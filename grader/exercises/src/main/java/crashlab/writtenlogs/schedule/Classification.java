package crashlab.writtenlogs.schedule;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** Decides in one pass whether a schedule is recoverable, avoids cascading aborts, and is strict. */
public final class Classification {
    /** The three classes, each inside the one before. */
    public enum Guarantee {
        RECOVERABLE(
                "recoverable", "Recoverable", "A transaction commits only after all that it read from have committed."),
        AVOIDS_CASCADING_ABORTS(
                "avoidsCascadingAborts",
                "Avoids cascading aborts",
                "A transaction reads only from those that have committed."),
        STRICT("strict", "Strict", "No item is read or written while another transaction that wrote it is unfinished.");

        final String key;
        final String title;
        final String definition;

        Guarantee(String key, String title, String definition) {
            this.key = key;
            this.title = title;
            this.definition = definition;
        }
    }

    /**
     * The first pair that breaks a guarantee.
     *
     * @param at the operation at which it is broken: the second of the pair, or its transaction's commit
     */
    public record Breach(Access write, Access access, Access at, String why) {}

    private final Map<Guarantee, Breach> breaches = new EnumMap<>(Guarantee.class);
    private final Map<Access, Access> sources = new LinkedHashMap<>();
    private final Map<String, Deque<Access>> writes = new HashMap<>();
    private final Map<Long, List<Access>> dirtyReads = new HashMap<>();
    private final Map<Long, Access.Kind> outcomes = new HashMap<>();

    public Classification(List<Access> schedule) {
        for (Access access : schedule) {
            if (access.item().isEmpty()) {
                finish(access);
            } else {
                touch(access);
            }
        }
    }

    public Optional<Breach> breach(Guarantee guarantee) {
        return Optional.ofNullable(breaches.get(guarantee));
    }

    /** For each read of another transaction's write, that write. */
    Map<Access, Access> sources() {
        return sources;
    }

    boolean isFinished(long txn) {
        return outcomes.containsKey(txn);
    }

    private void touch(Access access) {
        Deque<Access> standing = writes.computeIfAbsent(access.item(), item -> new ArrayDeque<>());
        while (!standing.isEmpty() && outcomes.get(standing.getLast().txn()) == Access.Kind.ABORT) {
            standing.removeLast();
        }
        // Up to the first breach of strictness, only an item's last writer can be unfinished.
        Access write = standing.peekLast();
        boolean reads = access.kind() == Access.Kind.READ;
        if (!reads) {
            standing.addLast(access);
        }
        if (write == null || write.txn() == access.txn()) {
            return;
        }
        if (reads) {
            sources.put(access, write);
        }
        if (!isFinished(write.txn())) {
            String pair = access.cited() + (reads ? " reads from " : " overwrites ") + write.cited() + ", before "
                    + write.txnName();
            breaches.putIfAbsent(
                    Guarantee.STRICT, new Breach(write, access, access, pair + " has committed or aborted."));
            if (reads) {
                breaches.putIfAbsent(
                        Guarantee.AVOIDS_CASCADING_ABORTS, new Breach(write, access, access, pair + " has committed."));
                dirtyReads
                        .computeIfAbsent(access.txn(), txn -> new ArrayList<>())
                        .add(access);
            }
        }
    }

    private void finish(Access outcome) {
        outcomes.put(outcome.txn(), outcome.kind());
        for (Access read : dirtyReads.getOrDefault(outcome.txn(), List.of())) {
            Access write = Objects.requireNonNull(sources.get(read));
            if (outcome.kind() == Access.Kind.COMMIT && outcomes.get(write.txn()) != Access.Kind.COMMIT) {
                String why = read.cited() + " reads from " + write.cited() + ", and " + read.txnName()
                        + " commits at step " + outcome.step() + ", when " + write.txnName()
                        + (isFinished(write.txn()) ? " has aborted." : " has not committed.");
                breaches.putIfAbsent(Guarantee.RECOVERABLE, new Breach(write, read, outcome, why));
            }
        }
    }
}
