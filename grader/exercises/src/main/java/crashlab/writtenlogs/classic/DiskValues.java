package crashlab.writtenlogs.classic;

import crashlab.engine.Lsn;
import crashlab.replay.method.RecordType;
import crashlab.writtenlogs.notation.LogPrinter;
import crashlab.writtenlogs.notation.WrittenRecord;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The values that each item could have on disk at the crash. A page may be written at any time, so the disk holds
 * some value that the pool has held since the last write that the method promises.
 */
final class DiskValues {
    /** A value, or null with words that say which one it is. */
    record Version(@Nullable String value, String text) {
        static Version of(@Nullable String value, String otherwise) {
            return new Version(value, value == null ? otherwise : LogPrinter.word(value));
        }
    }

    private static final class Item {
        // Values that have left the pool, and those that it may hold now.
        private Set<Version> past = new LinkedHashSet<>();
        private Set<Version> present = new LinkedHashSet<>();
        private Version current = Version.of(null, "its value before the log");
        // Whose rollback would leave no record of its steps, and what it would end with.
        private String holder = "";
        private Version restored = current;
        private boolean uncommitted;

        List<Version> withoutRollback() {
            return Stream.concat(past.stream(), Stream.of(current)).distinct().toList();
        }
    }

    private final ClassicLog log;
    private final Map<String, Item> items = new HashMap<>();
    private final Set<Item> dirty = new HashSet<>();
    private final Map<String, List<WrittenRecord>> updatesOfActive = new HashMap<>();
    private final Map<Lsn, String> revealed = new HashMap<>();

    DiskValues(ClassicLog log) {
        this.log = log;
        revealNewValues();
        log.written.records().forEach(this::follow);
    }

    /** Oldest first, and then those that only a rollback under way would bring back. */
    List<Version> of(String name) {
        Item item = items.getOrDefault(name, new Item());
        return Stream.concat(item.withoutRollback().stream(), item.present.stream())
                .distinct()
                .toList();
    }

    /** Whether the log leaves room for this value. */
    boolean allows(String item, String value) {
        return of(item).stream().anyMatch(version -> version.value() == null || value.equals(version.value()));
    }

    /** What a disk line states, or else the oldest value that is possible. */
    @Nullable
    String assumed(String item) {
        return log.stated.containsKey(item)
                ? log.stated.get(item)
                : of(item).get(0).value();
    }

    /** For a test: an unstated item whose last writer did not commit holds its latest value, so that undo shows. */
    @Nullable
    String hardest(String name) {
        Item item = items.getOrDefault(name, new Item());
        return item.uncommitted && !log.stated.containsKey(name) ? item.current.value() : assumed(name);
    }

    String text(String item) {
        List<String> all = of(item).stream().map(Version::text).toList();
        int plain = items.getOrDefault(item, new Item()).withoutRollback().size();
        return String.join(", ", all.subList(0, plain))
                + (plain == all.size()
                        ? ""
                        : "; if rolling back, also " + String.join(", ", all.subList(plain, all.size())));
    }

    /** A new value that is not logged is the next update's old one, unless a rollback came between. */
    private void revealNewValues() {
        Map<String, WrittenRecord> latest = new HashMap<>();
        for (WrittenRecord record : log.written.records()) {
            WrittenRecord last = record.type().isChange() ? latest.put(record.item(), record) : null;
            String before = last == null ? null : record.change().before();
            if (last != null
                    && before != null
                    && (last.txn().equals(record.txn()) || log.committed.contains(last.txn()))) {
                revealed.put(last.lsn(), before);
            }
        }
    }

    private void follow(WrittenRecord record) {
        if (record.type().isChange()) {
            updatesOfActive
                    .computeIfAbsent(record.txn(), txn -> new ArrayList<>())
                    .add(record);
            if (log.policy.steals()) {
                write(record);
            } else {
                items.computeIfAbsent(record.item(), name -> untouched(record));
            }
        } else if (record.type() == RecordType.COMMIT) {
            for (WrittenRecord update : finish(record.txn())) {
                if (!log.policy.steals()) {
                    write(update);
                } else if (log.policy.forces()) {
                    item(update).past = new LinkedHashSet<>();
                }
            }
        } else if (record.type() == RecordType.ABORT) {
            rolledBack(record.txn());
        } else if (record.type() == RecordType.CHECKPOINT || record.type() == RecordType.START_CKPT) {
            checkpoint(record);
        }
    }

    private void checkpoint(WrittenRecord record) {
        Set<String> unlisted = new HashSet<>(updatesOfActive.keySet());
        record.listed().forEach(unlisted::remove);
        unlisted.forEach(this::rolledBack);
        // Where a commit forces its pages, a START_CKPT waits for transactions and writes nothing itself.
        boolean flushes = record.type() == RecordType.CHECKPOINT || !log.policy.forces();
        if (flushes && log.completeCheckpoints.contains(record.lsn())) {
            dirty.forEach(item -> item.past = new LinkedHashSet<>());
            dirty.clear();
        }
    }

    private void write(WrittenRecord record) {
        Item item = item(record);
        boolean takesOver = !item.holder.equals(record.txn());
        String old = record.change().before();
        Version known = takesOver && !item.holder.isEmpty() ? item.restored : item.current;
        Version before = old == null ? known : Version.of(old, "");
        String value = record.change().after() == null
                ? revealed.get(record.lsn())
                : record.change().after();
        if (takesOver) {
            retire(item);
            item.holder = "";
        }
        item.uncommitted = record.type() == RecordType.UPDATE && !log.committed.contains(record.txn());
        item.past.add(before);
        dirty.add(item);
        if (log.policy.steals() && !log.policy.repeatsHistory() && !log.committed.contains(record.txn())) {
            item.restored = takesOver ? before : item.restored;
            item.holder = record.txn();
            item.present.add(before);
        }
        item.current = Version.of(value, "what " + record.lsn() + " wrote");
        item.present.add(item.current);
    }

    private void rolledBack(String txn) {
        for (WrittenRecord update : finish(txn)) {
            Item item = item(update);
            if (item.holder.equals(txn)) {
                retire(item);
                item.holder = "";
                item.current = item.restored;
                item.present.add(item.current);
                item.past = log.policy.flushesRollback() ? new LinkedHashSet<>() : item.past;
            }
        }
    }

    private void retire(Item item) {
        item.past.addAll(item.present);
        item.present = new LinkedHashSet<>();
        dirty.add(item);
    }

    private List<WrittenRecord> finish(String txn) {
        return Objects.requireNonNullElse(updatesOfActive.remove(txn), List.of());
    }

    private Item item(WrittenRecord record) {
        return items.computeIfAbsent(record.item(), name -> untouched(record));
    }

    private static Item untouched(WrittenRecord first) {
        Item item = new Item();
        item.current = Version.of(first.change().before(), item.current.text());
        item.present.add(item.current);
        return item;
    }
}
