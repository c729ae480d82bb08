package crashlab.methods.physical;

import crashlab.engine.Bytes;
import crashlab.engine.log.ClassicRecord.Aborted;
import crashlab.engine.log.ClassicRecord.Checkpoint;
import crashlab.methods.classic.ClassicRules;
import crashlab.methods.classic.Image;
import crashlab.methods.classic.LogFacts;
import crashlab.replay.judge.Check;
import crashlab.replay.judge.History;
import crashlab.replay.judge.Rule;
import crashlab.replay.judge.Violation;
import crashlab.replay.method.Policy;
import crashlab.replay.scenario.Cell;
import crashlab.replay.trace.Event;
import crashlab.replay.trace.Phase;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What a restart writes to the pages. Each write must come from a record that the method may undo or redo, and each
 * byte must end with the value that the log gives it. Writing a value is idempotent, so a write may be repeated, or
 * left out where it changes nothing.
 */
final class RestartCheck implements Check.OfOneCall {
    private final History history;
    private final Policy policy;
    private final LogFacts facts;
    private final List<Image> olds;
    private final List<Image> news;
    private final Map<Event.Changed, Image> allowed = new HashMap<>();
    private final Set<Event.Changed> made = new HashSet<>();
    private final Map<Cell, Image> lastWriters = new LinkedHashMap<>();

    RestartCheck(History history, Policy policy, LogFacts facts) {
        this.history = history;
        this.policy = policy;
        this.facts = facts;
        olds = Image.before(history.run().start().log());
        news = Image.after(history.run().start().log());
        Stream.concat(news.stream(), olds.stream())
                .filter(this::isAllowed)
                .forEach(image -> allowed.put(image.asWrite(), image));
    }

    @Override
    public void see(Event event) {
        if (history.phase() != Phase.RESTART) {
            return;
        }
        if (event instanceof Event.Changed changed) {
            Image source = allowed.get(changed);
            if (source == null) {
                throw refuse(changed);
            }
            made.add(changed);
            source.cells().forEach(cell -> lastWriters.put(cell, source));
        } else if (event instanceof Event.Finished
                || (event instanceof Event.Appended appended && appended.record() instanceof Checkpoint)) {
            lastWords().forEach(this::compare);
        } else if (event instanceof Event.Appended appended
                && appended.record() instanceof Aborted abort
                && policy.flushesRollback()) {
            Image.firstOfEachByte(olds.stream()
                            .filter(old -> old.txn().equals(abort.txn()))
                            .toList())
                    .forEach(this::compare);
        }
    }

    private List<Image> allowed(List<Image> images) {
        return images.stream().filter(this::isAllowed).toList();
    }

    private boolean isAllowed(Image image) {
        if (image.old()) {
            return facts.losers().contains(image.txn());
        }
        boolean afterCheckpoint = image.entry().lsn().isAfter(facts.checkpoint());
        return policy.repeatsHistory()
                ? afterCheckpoint
                : facts.committed(image.txn()) && (afterCheckpoint || !policy.steals());
    }

    /** For each byte that the restart must settle, the value that must have the last word. */
    private Map<Cell, Image> lastWords() {
        Map<Cell, Image> undone = Image.firstOfEachByte(allowed(olds));
        Map<Cell, Image> redone = Image.lastOfEachByte(allowed(news));
        // A winner from before the checkpoint is on disk, and matters only where the restart has written over it.
        redone.entrySet()
                .removeIf(word ->
                        !facts.loggedSinceCheckpoint(word.getValue().txn()) && !lastWriters.containsKey(word.getKey()));
        Map<Cell, Image> words = new LinkedHashMap<>(redone);
        // Only an unlogged rollback lets a winner follow a loser on one byte.
        undone.forEach((cell, old) -> words.merge(
                cell,
                old,
                (winner, loser) -> winner.entry().lsn().isAfter(loser.entry().lsn()) && !policy.repeatsHistory()
                        ? winner
                        : loser));
        return words;
    }

    private void compare(Cell cell, Image right) {
        Bytes actual = history.actualBytes(cell.page(), cell.offset(), 1);
        if (actual.equals(right.at(cell))) {
            return;
        }
        String wanted = Image.name(cell) + " ends as " + right.at(cell) + " (" + right + ")";
        // One update's new value is often the next one's old value, and the write does not say which was meant.
        Image written = lastWriters.get(cell);
        Image last = written == null
                ? null
                : (right.old() ? olds : news)
                        .stream()
                                .filter(image ->
                                        isAllowed(image) && image.asWrite().equals(written.asWrite()))
                                .findFirst()
                                .orElse(written);
        if (last == null || !made.contains(right.asWrite())) {
            throw facts.mindingCheckpoint((right.old() ? ClassicRules.UNDO_SET : ClassicRules.REDO_SET)
                    .broken(
                            wanted,
                            "it is " + actual + "; that record was not " + (right.old() ? "undone" : "redone")));
        }
        if (last.old() != right.old()) {
            // The pass that came second would have left the right value too, had it kept its own order.
            Image ofThatPass =
                    (last.old() ? Image.firstOfEachByte(allowed(olds)) : Image.lastOfEachByte(allowed(news))).get(cell);
            if (ofThatPass != null && ofThatPass.at(cell).equals(right.at(cell))) {
                compare(cell, ofThatPass);
            }
        }
        Rule order = last.old() != right.old()
                ? ClassicRules.PASS_ORDER
                : right.old() ? ClassicRules.UNDO_ORDER : ClassicRules.REDO_ORDER;
        throw order.broken(wanted, "it is " + actual + ", written later (" + last + ")");
    }

    private Violation refuse(Event.Changed changed) {
        String write = changed.page() + " @" + changed.offset() + " was set to " + changed.bytes();
        Optional<Image> source = Stream.concat(olds.stream(), news.stream())
                .filter(image -> image.asWrite().equals(changed))
                .max(Comparator.comparing(image -> image.entry().lsn()));
        if (source.isEmpty()) {
            return (policy.steals() ? ClassicRules.UNDO_SET : ClassicRules.REDO_SET)
                    .broken("each write is one value of one record, at that record's page and offset", write);
        }
        Image image = source.get();
        boolean tooEarly = !image.old() && (policy.repeatsHistory() || facts.committed(image.txn()));
        String why = tooEarly ? "the checkpoint at " + facts.checkpoint() + " put it on disk" : facts.fate(image.txn());
        return (image.old() ? ClassicRules.UNDO_SET : ClassicRules.REDO_SET)
                .broken(
                        image.entry().lsn() + " is not " + (image.old() ? "undone: " : "redone: ") + why,
                        write + " (" + image + ")");
    }
}
