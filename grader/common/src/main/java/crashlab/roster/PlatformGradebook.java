package crashlab.roster;

import static java.util.stream.Collectors.joining;

import crashlab.roster.Sheet.Row;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A roster that is a platform's own gradebook file, and so can be filled in and handed back. */
public record PlatformGradebook(String platform, Roster roster, List<Column> columns) {
    private static final String NUMBER = "(\\d[\\d.,]*)";
    private static final Pattern CANVAS = Pattern.compile("(?s)(.+?) ?\\(\\d+\\)");
    private static final Pattern BLACKBOARD =
            Pattern.compile("(?s)(.+?) ?\\[[^\\]\\d]*" + NUMBER + "[^\\]]*\\] ?\\|.*");
    private static final Pattern BRIGHTSPACE =
            Pattern.compile("(?s)(.+?) Points Grade(?: ?<[^>]*?MaxPoints: ?" + NUMBER + "[^>]*>)?");

    /** An assignment's column. {@code maximum} is empty if the file does not give it. */
    public record Column(int index, String title, String maximum) {
        public Optional<Double> points() {
            String plain = maximum.replaceAll("[.,](?=\\d{3}[.,])", "").replace(',', '.');
            return plain.matches("\\d+(\\.\\d*)?") ? Optional.of(Double.valueOf(plain)) : Optional.empty();
        }
    }

    public static Optional<PlatformGradebook> of(Roster roster) {
        Sheet sheet = roster.sheet();
        if (roster.moodleMaximumColumn().isPresent()) {
            int maximum = roster.moodleMaximumColumn().get();
            Column grade = new Column(
                    maximum - 1,
                    sheet.header().cell(maximum - 1),
                    sheet.rows().get(0).cell(maximum));
            return Optional.of(new PlatformGradebook("Moodle", roster, List.of(grade)));
        } else if (roster.isCanvasGradebook()) {
            Row possible = sheet.rows().stream()
                    .filter(row -> row.columnOf(List.of("pointspossible")) >= 0)
                    .findFirst()
                    .orElse(new Row(0, List.of()));
            return Optional.of(
                    new PlatformGradebook("Canvas", roster, columns(sheet.header(), CANVAS, possible::cell)));
        } else if (sheet.header().columnOf(List.of("endoflineindicator")) >= 0) {
            return Optional.of(
                    new PlatformGradebook("Brightspace", roster, columns(sheet.header(), BRIGHTSPACE, column -> "")));
        }
        return Optional.of(columns(sheet.header(), BLACKBOARD, column -> ""))
                .filter(found -> !found.isEmpty())
                .map(found -> new PlatformGradebook("Blackboard", roster, found));
    }

    /** The column with this title, or with no title the only one. A worksheet is for one assignment anyway. */
    public Optional<Column> column(@Nullable String title) {
        List<Column> fitting = title == null || platform.equals("Moodle")
                ? columns.stream()
                        .filter(column -> !column.title().matches("(?i)(weighted )?total|overall grade"))
                        .toList()
                : columns.stream()
                        .filter(column -> Sheet.key(column.title()).equals(Sheet.key(title))
                                || Sheet.key(roster.sheet().header().cell(column.index()))
                                        .equals(Sheet.key(title)))
                        .toList();
        return fitting.size() == 1 ? Optional.of(fitting.get(0)) : Optional.empty();
    }

    public String titles() {
        return columns.stream().map(column -> "'" + column.title() + "'").collect(joining(", "));
    }

    /** The file with these grades in the column. All else stays, but for a column of teams that staff have added. */
    public byte[] filled(Column column, Map<Member, String> grades) {
        boolean decimalComma = column.maximum().matches("\\d+,\\d\\d?");
        int added = platform.equals("Moodle") ? -1 : roster.teamColumn();
        return roster.sheet().edited(row -> {
            List<String> cells = new ArrayList<>(row.cells());
            Optional.ofNullable(roster.byRow().get(row)).map(grades::get).ifPresent(grade -> {
                while (cells.size() <= column.index()) {
                    cells.add("");
                }
                cells.set(column.index(), decimalComma ? grade.replace('.', ',') : grade);
            });
            if (added >= 0 && added < cells.size()) {
                cells.remove(added);
            }
            return cells;
        });
    }

    private static List<Column> columns(Row header, Pattern heading, IntFunction<String> maximum) {
        List<Column> columns = new ArrayList<>();
        IntStream.range(0, header.cells().size()).forEach(index -> {
            Matcher found = heading.matcher(header.cell(index));
            if (found.matches()) {
                String stated = found.groupCount() > 1 ? found.group(2) : null;
                columns.add(new Column(index, found.group(1), stated == null ? maximum.apply(index) : stated));
            }
        });
        return columns;
    }
}
