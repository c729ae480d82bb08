package crashlab.writtenlogs.generate;

import crashlab.replay.text.Excerpt;
import crashlab.replay.text.InputException;
import crashlab.replay.text.TextFiles;
import crashlab.writtenlogs.notation.LineException;
import crashlab.writtenlogs.notation.LogReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;

/** Reads the students of a class from a CSV file with a header row. */
public final class ExamRoster {
    private static final int MAX_BYTES = 4 << 20;
    private static final int MAX_ID = 100;
    private static final int ROWS_ABOVE_THE_HEADER = 10;
    private static final List<String> ID_COLUMNS = List.of(
            "studentid",
            "sid",
            "id",
            "idnumber",
            "studentnumber",
            "netid",
            "uid",
            "userid",
            "username",
            "login",
            "email",
            "emailaddress",
            "student",
            "name",
            "fullname",
            "studentname");
    private static final List<String> NAME_COLUMNS = List.of("name", "fullname", "studentname", "student");

    /** Who gets a log: the name of their files, and the words at the head of their sheet. */
    public record Recipient(String fileName, String label) {}

    private record Row(int line, List<String> cells) {
        String cell(int column) {
            return column >= 0 && column < cells.size() ? cells.get(column) : "";
        }

        int columnOf(List<String> names) {
            List<String> keys = cells.stream().map(ExamRoster::key).toList();
            return names.stream()
                    .mapToInt(keys::indexOf)
                    .filter(index -> index >= 0)
                    .findFirst()
                    .orElse(-1);
        }
    }

    private ExamRoster() {}

    /** {@code column} heads the ids; with null, the usual headings are tried. */
    public static List<Recipient> read(Path file, @Nullable String column) {
        String text = TextFiles.read(file, MAX_BYTES);
        return LogReader.inFile(file, () -> parse(text, column == null ? ID_COLUMNS : List.of(key(column))));
    }

    private static List<Recipient> parse(String text, List<String> idColumns) {
        List<String> lines = text.lines().toList();
        for (int top = 0; top < Math.min(lines.size(), ROWS_ABOVE_THE_HEADER); top++) {
            for (char delimiter : new char[] {',', ';', '\t'}) {
                Row header = new Row(top + 1, List.of(lines.get(top).split(String.valueOf(delimiter), -1)));
                if (header.columnOf(idColumns) >= 0 && (header.cells().size() > 1 || delimiter == '\t')) {
                    // A file of one column has no separator, so "Doe, Jane" is one cell.
                    return recipients(
                            rows(String.join("\n", lines.subList(top, lines.size())), top, delimiter), idColumns);
                }
            }
        }
        throw new InputException("no header row names a column of students, such as id, email or name;"
                + " add one, or give its heading with --roster-column");
    }

    private static List<Row> rows(String text, int linesAbove, char delimiter) {
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(delimiter)
                .setIgnoreSurroundingSpaces(true)
                .setIgnoreEmptyLines(false)
                .get();
        List<Row> rows = new ArrayList<>();
        try (CSVParser parser = CSVParser.parse(text, format)) {
            int line = linesAbove + 1;
            for (CSVRecord record : parser) {
                rows.add(new Row(
                        line,
                        record.stream()
                                .map(cell -> TextFiles.plain(cell).strip())
                                .toList()));
                line = linesAbove + (int) parser.getCurrentLineNumber() + 1;
            }
        } catch (IOException | UncheckedIOException e) {
            throw new LineException(
                    linesAbove + rows.size() + 1, "a quoted cell is not closed, or has text after its closing quote");
        }
        return rows;
    }

    private static List<Recipient> recipients(List<Row> rows, List<String> idColumns) {
        Row header = rows.get(0);
        Map<String, Integer> lines = new HashMap<>();
        List<Recipient> students = new ArrayList<>();
        for (Row row : rows.subList(1, rows.size())) {
            // Canvas puts a row of maximum scores below the header.
            if (row.cells().stream().allMatch(String::isEmpty)
                    || key(row.cell(0)).equals("pointspossible")
                    || row.cells().equals(header.cells())) {
                continue;
            }
            if (row.cells().stream().skip(header.cells().size()).anyMatch(cell -> !cell.isEmpty())) {
                throw new LineException(
                        row.line(),
                        "the row has more cells than the header; put quotes"
                                + " around a cell that holds the separator");
            }
            String id = row.cell(header.columnOf(idColumns));
            String fileName = id.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9@._-]|^[.-]", "_");
            if (id.isEmpty() || id.length() > MAX_ID) {
                throw new LineException(
                        row.line(),
                        "the student needs an id of 1 to " + MAX_ID + " characters in the column '"
                                + header.cell(header.columnOf(idColumns)) + "'; --roster-column chooses another");
            }
            // File names stay ASCII, which every file system and LaTeX takes; the hash tells the rest apart.
            fileName += id.chars().allMatch(letter -> letter <= '~') ? "" : "-" + Integer.toHexString(id.hashCode());
            Integer earlier = lines.putIfAbsent(fileName, row.line());
            if (earlier != null) {
                throw new LineException(
                        row.line(),
                        "'" + id + "' would get the same files as the student on line " + earlier
                                + "; --roster-column chooses another column");
            }
            String name = Excerpt.of(row.cell(header.columnOf(NAME_COLUMNS)), MAX_ID);
            students.add(new Recipient(fileName, name.isEmpty() || name.equals(id) ? id : name + " (" + id + ")"));
        }
        if (students.isEmpty()) {
            throw new InputException("there is no student below the header row");
        }
        return students;
    }

    private static String key(String heading) {
        return heading.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]", "");
    }
}
