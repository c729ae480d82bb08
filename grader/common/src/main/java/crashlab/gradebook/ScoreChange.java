package crashlab.gradebook;

import crashlab.roster.Sheet;
import crashlab.roster.Sheet.Row;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** One number that differs between the last gradebook and this one. An empty one was not there. */
public record ScoreChange(String name, String id, String section, String before, String after) {
    public static final String TOTAL = "total";

    // A roster can change a row's name and id, and a new download its submission.
    private static final List<List<String>> KEYS = List.of(
            List.of("name", "id", "submission"),
            List.of("id"),
            List.of("email"),
            List.of("name"),
            List.of("submission"));

    public static List<ScoreChange> between(Sheet old, List<List<String>> gradebook) {
        Row header = new Row(0, gradebook.get(0));
        List<Row> unpaired = new ArrayList<>();
        gradebook.stream().skip(1).forEach(cells -> unpaired.add(new Row(unpaired.size(), cells)));
        List<Row> now = List.copyOf(unpaired);
        Set<Row> gone = new LinkedHashSet<>(old.rows());
        Map<Row, Row> earlier = new HashMap<>();
        for (List<String> key : KEYS) {
            Map<List<String>, List<Row>> olds = byKey(gone, old.header(), key);
            byKey(unpaired, header, key).forEach((value, rows) -> {
                List<Row> same = olds.getOrDefault(value, List.of());
                if (rows.size() == 1
                        && same.size() == 1
                        && !String.join("", value).isEmpty()) {
                    earlier.put(rows.get(0), same.get(0));
                    gone.remove(same.get(0));
                }
            });
            unpaired.removeIf(earlier::containsKey);
        }
        Row nothing = new Row(0, List.of());
        List<String> sections = Stream.concat(header.cells().stream(), old.header().cells().stream())
                .filter(heading -> !GradebookFiles.BEFORE_THE_SECTIONS.contains(heading)
                        && !GradebookFiles.AFTER_THE_SECTIONS.contains(heading))
                .distinct()
                .toList();
        List<ScoreChange> changes = new ArrayList<>();
        now.forEach(row -> changes.addAll(of(old.header(), earlier.getOrDefault(row, nothing), header, row, sections)));
        gone.forEach(row -> changes.addAll(of(old.header(), row, header, nothing, sections)));
        return changes;
    }

    public static List<List<String>> table(List<ScoreChange> changes) {
        return Stream.concat(
                        Stream.of(List.of("Name", "ID", "Section", "Before", "After")),
                        changes.stream()
                                .map(it -> Stream.of(it.name, it.id, it.section, it.before, it.after)
                                        .map(Csv::text)
                                        .toList()))
                .toList();
    }

    private static List<ScoreChange> of(Row oldHeader, Row before, Row header, Row after, List<String> sections) {
        String name = after.cells().isEmpty() ? cell(oldHeader, before, "name") : cell(header, after, "name");
        String id = after.cells().isEmpty() ? cell(oldHeader, before, "id") : cell(header, after, "id");
        ScoreChange total =
                new ScoreChange(name, id, TOTAL, cell(oldHeader, before, "score"), cell(header, after, "score"));
        List<ScoreChange> changes = new ArrayList<>(sections.stream()
                .map(section -> new ScoreChange(
                        name, id, section, cell(oldHeader, before, section), cell(header, after, section)))
                .filter(change -> change.differs() && !total.before.isEmpty() && !total.after.isEmpty())
                .toList());
        if (total.differs() || !changes.isEmpty()) {
            changes.add(0, total);
        }
        return changes;
    }

    private boolean differs() {
        return !before.replace(',', '.').equals(after);
    }

    private static Map<List<String>, List<Row>> byKey(Iterable<Row> rows, Row header, List<String> key) {
        Map<List<String>, List<Row>> found = new HashMap<>();
        rows.forEach(row -> found.computeIfAbsent(
                        key.stream().map(heading -> cell(header, row, heading)).toList(), unused -> new ArrayList<>())
                .add(row));
        return found;
    }

    private static String cell(Row header, Row row, String heading) {
        return row.cell(header.columnOf(List.of(Sheet.key(heading))));
    }
}
