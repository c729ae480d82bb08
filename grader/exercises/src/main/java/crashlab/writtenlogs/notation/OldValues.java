package crashlab.writtenlogs.notation;

import crashlab.replay.method.RecordType;
import crashlab.replay.method.RecoveryMethod;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Follows each item through its values. That shows which of two values is the old one, and finds old values that
 * contradict the records above them.
 */
final class OldValues {
    // One book calls every before image B1, B2 and so on, and every after image A1, A2.
    private static final Pattern SYMBOL = Pattern.compile("[AB]_?[0-9]+");
    private static final int MOST_NOTED = 5;

    /** An item now, and as it would be if the transaction that last wrote it had rolled back unseen. */
    private static final class Item {
        private @Nullable String now;
        private @Nullable String restored;
        private String writer = "";
    }

    private final RecoveryMethod method;
    private final List<Draft> drafts;
    private final Map<String, String> initial;
    private final Set<String> committed = new HashSet<>();

    /** {@code initial} has values by {@link Draft#label}. */
    OldValues(RecoveryMethod method, List<Draft> drafts, Map<String, String> initial) {
        this.method = method;
        this.drafts = drafts;
        this.initial = initial;
        drafts.stream().filter(draft -> draft.type == RecordType.COMMIT).forEach(draft -> committed.add(draft.txn));
    }

    /** Orders and fills in the values, and notes what is odd. */
    void settle(@Nullable ValueOrder stated, List<String> notes) {
        order(stated, notes);
        itemAsValue().ifPresent(notes::add);
        List<String> contradictions = fill();
        // The rest of an ARIES log's contradictions are refused later, with the pointers at hand.
        notes.addAll(!method.chainsRecords() || !initial.isEmpty() ? contradictions : List.of());
    }

    /** Puts every update's values in order: the one that is {@code stated}, or else the only one that fits. */
    private void order(@Nullable ValueOrder stated, List<String> notes) {
        // Crashlab's own notation is turned round only on request.
        if (stated == ValueOrder.OLD_FIRST
                || drafts.stream().noneMatch(draft -> draft.valuesByOrder && (draft.foreign || stated != null))) {
            return;
        }
        List<LineException> asWritten = contradictions(false);
        swap();
        boolean fitsSwapped = contradictions(false).isEmpty();
        if (stated == ValueOrder.NEW_FIRST) {
            notes.add("Each update is read with its new value first, and its old value second.");
        } else if (!asWritten.isEmpty() && fitsSwapped) {
            notes.add("Each update is read with its new value first, and its old value second, as only that fits the"
                    + " log. Otherwise, " + asWritten.get(0).getMessage() + ". --values old-first overrides this.");
        } else {
            swap();
            if (fitsSwapped) {
                notes.add("Of an update's two values, the first is taken as the old one. The log cannot tell;"
                        + " if your course writes the new one first, pass --values new-first.");
            }
        }
    }

    /** Fills in what follows from initial values and additions, and returns a note for each contradiction. */
    private List<String> fill() {
        List<LineException> found = contradictions(true);
        List<String> notes = found.stream()
                .limit(MOST_NOTED)
                .map(fault ->
                        "The log contradicts itself, and is recovered as it is written. On " + fault.getMessage() + ".")
                .collect(Collectors.toCollection(ArrayList::new));
        if (found.size() > MOST_NOTED) {
            notes.add((found.size() - MOST_NOTED) + " more old values contradict the records above them.");
        }
        return notes;
    }

    /** In {@code <T1, lock, A>}, a keyword that is not known passes for an item, and the item for its value. */
    private Optional<String> itemAsValue() {
        Set<String> items = drafts.stream().map(Draft::label).collect(Collectors.toSet());
        return drafts.stream()
                .filter(draft -> draft.bare)
                .flatMap(draft -> Stream.of(draft.before, draft.after)
                        .filter(value -> value != null
                                && items.contains(value)
                                && Token.of(value).isWord())
                        .map(value -> "Line " + draft.line + " is read as an update of " + draft.label()
                                + " with the value " + value + ", which is also the name of an item."))
                .findFirst();
    }

    private void swap() {
        for (Draft draft : drafts) {
            if (draft.valuesByOrder) {
                String first = draft.before;
                draft.before = draft.after;
                draft.after = first;
            }
        }
    }

    private List<LineException> contradictions(boolean fill) {
        Map<String, Item> items = new HashMap<>();
        Map<String, Deque<Draft>> standing = new HashMap<>();
        Map<Draft, @Nullable String> olds = new HashMap<>();
        List<LineException> found = new ArrayList<>();
        for (Draft draft : drafts) {
            Deque<Draft> own = standing.computeIfAbsent(draft.txn, txn -> new ArrayDeque<>());
            if (draft.type == RecordType.UPDATE) {
                own.push(draft);
                boolean first = !items.containsKey(draft.label());
                Item item = items.computeIfAbsent(draft.label(), label -> new Item());
                item.now = first ? initial.get(draft.label()) : item.now;
                olds.put(draft, update(draft, item, first, found));
                if (fill && (first || draft.amount != null) && draft.item != null) {
                    draft.before = olds.get(draft);
                    draft.after = draft.amount == null ? draft.after : item.now;
                }
            } else if (draft.type == RecordType.CLR) {
                Draft undone =
                        own.isEmpty() || (draft.item != null && !draft.item.equals(own.peek().item)) ? null : own.pop();
                String old = undone == null ? null : olds.get(undone);
                if (differ(draft.after, old)) {
                    found.add(draft.fault("the CLR restores " + draft.after
                            + ", but the update that it undoes had the old value " + old));
                }
                items.computeIfAbsent((undone == null ? draft : undone).label(), label -> new Item()).now =
                        draft.after == null ? old : draft.after;
            }
        }
        return found;
    }

    /** Returns the update's old value, if it is known. */
    private @Nullable String update(Draft draft, Item item, boolean first, List<LineException> found) {
        boolean takesOver = !item.writer.equals(draft.txn);
        boolean mayBeRestored = takesOver
                && !first
                && !committed.contains(item.writer)
                && !method.policy().repeatsHistory();
        if (differ(draft.before, item.now) && (!mayBeRestored || differ(draft.before, item.restored))) {
            found.add(draft.fault("the old value of " + draft.label() + " is given as " + draft.before + ", but "
                    + (first ? "its initial value is " : "the records above leave it at ") + item.now));
        }
        String old = draft.before != null || mayBeRestored ? draft.before : item.now;
        item.restored = takesOver ? old : item.restored;
        item.writer = draft.txn;
        item.now = draft.amount != null && old != null && old.matches("-?[0-9]{1,18}")
                ? new BigInteger(old).add(draft.amount).toString()
                : draft.after;
        return old;
    }

    private static boolean differ(@Nullable String one, @Nullable String other) {
        return one != null
                && other != null
                && !one.equalsIgnoreCase(other)
                && !(SYMBOL.matcher(one).matches() && SYMBOL.matcher(other).matches());
    }
}
