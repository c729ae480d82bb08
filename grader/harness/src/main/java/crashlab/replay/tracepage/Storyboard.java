package crashlab.replay.tracepage;

import crashlab.engine.Lsn;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * What a trace page shows: steps of one sentence each, and how each changes the log and the tables. It knows no
 * recovery method. Make the changes first, then call {@link #step}.
 */
public final class Storyboard {
    private final String title;
    private final List<Object> notes = new ArrayList<>();
    private final List<Object> tables = new ArrayList<>();
    private final List<Map<String, Object>> steps = new ArrayList<>();
    private List<Object> changes = new ArrayList<>();
    private List<List<String>> verdict = List.of();
    private int wrongStep = -1;

    public Storyboard(String title) {
        this.title = title;
    }

    /**
     * Adds a table, whose first column is its key. Tables stand two in a row, in the order of these calls; a fifth on
     * top.
     */
    public void table(String name, String... columns) {
        tables.add(Map.of("name", name, "columns", List.of(columns)));
    }

    /** A remark that stands below the tables at every step. */
    public void note(String text) {
        notes.add(text);
    }

    /** Adds a record to the log, with an arrow for each pointer that is not {@link Lsn#NONE}. */
    public void record(Lsn lsn, String text, Lsn prev, Lsn undoNext) {
        changes.add(List.of("record", lsn, text, prev, undoNext));
    }

    /** Draws a line across the log, such as a crash. */
    public void divider(String text) {
        changes.add(List.of("divider", text));
    }

    /** Drops all but the first {@code count} records. */
    public void keepRecords(int count) {
        changes.add(List.of("keep", count));
    }

    /** The first {@code count} records are durable, and the rest are in the log buffer. */
    public void durableRecords(int count) {
        changes.add(List.of("durable", count));
    }

    /** Adds or replaces the row whose key is the first cell. */
    public void put(String table, String... cells) {
        changes.add(List.of("put", table, List.of(cells)));
    }

    public void remove(String table, String key) {
        changes.add(List.of("remove", table, key));
    }

    public void clear(String table) {
        changes.add(List.of("clear", table));
    }

    /** Ends a step. {@code focus} is the record that it is about, if any. */
    public void step(String phase, String sentence, Lsn focus) {
        steps.add(Map.of("phase", phase, "text", sentence, "focus", focus, "changes", changes));
        changes = new ArrayList<>();
    }

    /** The position of the first step of a phase about this record, or else of the phase. An empty phase is any. */
    public int stepAbout(String phase, Lsn focus) {
        List<Integer> ofPhase = IntStream.range(0, steps.size())
                .filter(index ->
                        phase.isEmpty() || phase.equals(steps.get(index).get("phase")))
                .boxed()
                .toList();
        return ofPhase.stream()
                .filter(index -> focus.equals(steps.get(index).get("focus")))
                .findFirst()
                .orElse(ofPhase.isEmpty() ? 0 : ofPhase.get(0));
    }

    /** Marks the latest step as the wrong one, at which the page opens. Each fact is a label and its text. */
    public void wrong(List<List<String>> facts) {
        wrongStep = steps.size() - 1;
        verdict = List.copyOf(facts);
    }

    Map<String, Object> data() {
        return Map.of(
                "title", title, "notes", notes, "tables", tables, "steps", steps, "wrong", wrongStep, "verdict",
                verdict);
    }
}
