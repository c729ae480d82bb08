package crashlab.writtenlogs.notation;

import crashlab.replay.text.InputException;
import crashlab.replay.text.TextFiles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;

/** How the rows of a table split into cells: by the tabs, commas or semicolons of a spreadsheet, bars, or spaces. */
enum TableRows {
    TABS('\t'),
    BARS('|'),
    SEMICOLONS(';'),
    COMMAS(','),
    WIDE_SPACES(' '),
    SPACES(' ');

    private static final Pattern BAR = Pattern.compile("(?<!\\\\)\\|");

    private final char delimiter;

    TableRows(char delimiter) {
        this.delimiter = delimiter;
    }

    boolean isSpaced() {
        return delimiter == ' ';
    }

    List<String> cells(String line) {
        return split(line).stream().map(cell -> TextFiles.plain(cell).strip()).toList();
    }

    private List<String> split(String line) {
        if (isSpaced()) {
            return List.of(TextFiles.plain(line).strip().split(this == SPACES ? " +" : "  +", -1));
        } else if (this == BARS) {
            String row = TextFiles.plain(line).strip();
            return Stream.of(BAR.split(row.startsWith("|") ? row.substring(1) : row, -1))
                    .map(cell -> cell.replace("\\|", "|"))
                    .toList();
        } else if (line.indexOf('"') < 0) {
            return List.of(line.split(String.valueOf(delimiter), -1));
        }
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(delimiter)
                .setIgnoreSurroundingSpaces(true)
                .get();
        try (CSVParser parser = CSVParser.parse(line, format)) {
            return parser.getRecords().stream().flatMap(row -> row.stream()).toList();
        } catch (IOException | UncheckedIOException e) {
            throw new InputException("a quoted cell is not closed, or has text after its closing quote", e);
        }
    }
}
