package crashlab.roster;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.stream.Collectors.joining;

import crashlab.replay.text.InputException;
import crashlab.replay.text.TextFiles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Function;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.apache.commons.csv.QuoteMode;

/** A table in a text file, with any separator and encoding. It can be written again in the same form. */
public final class Sheet {
    private static final int MAX_BYTES = 16 << 20;
    private static final int LINES_ABOVE_THE_HEADER = 10;
    private static final String BYTE_ORDER_MARK = "\uFEFF";

    private final Path file;
    private final byte[] bytes;
    private final Charset charset;
    private final List<String> lines;
    private char separator = '\t';
    private List<Row> all = List.of();

    /** One row, with its cells as they stand in the file. */
    public record Row(int line, List<String> cells) {
        /** Without odd spaces, or the apostrophe that marks text in a spreadsheet. Empty if there is no such column. */
        public String cell(int column) {
            return column < 0 || column >= cells.size()
                    ? ""
                    : TextFiles.plain(cells.get(column)).strip().replaceFirst("^'(?=[-+=@\\d])", "");
        }

        /** The column of the first of these headings that it has, or -1. */
        public int columnOf(List<String> headings) {
            List<String> keys = cells.stream().map(Sheet::key).toList();
            return headings.stream()
                    .mapToInt(keys::indexOf)
                    .filter(index -> index >= 0)
                    .findFirst()
                    .orElse(-1);
        }

        boolean isBlank() {
            return cells.stream().allMatch(cell -> TextFiles.plain(cell).isBlank());
        }
    }

    private Sheet(Path file) {
        this.file = file;
        bytes = TextFiles.bytes(file, MAX_BYTES);
        String start = new String(bytes, 0, Math.min(4, bytes.length), ISO_8859_1);
        if (start.equals("PK\3\4") || start.equals("\320\317\21\340")) {
            throw new InputException(file + " is a workbook, not text; save it as CSV");
        }
        charset = TextFiles.unicodeOf(bytes).orElseGet(() -> CodePages.guess(bytes, TextFiles.western()));
        lines = TextFiles.decode(bytes, charset).lines().toList();
    }

    /**
     * {@code isHeader} is asked about a row and the one below it. If it takes none, the error says {@code otherwise}.
     */
    public static Sheet read(Path file, BiPredicate<Row, Row> isHeader, String otherwise) {
        Sheet sheet = new Sheet(file);
        for (int top = 0; top < Math.min(sheet.lines.size(), LINES_ABOVE_THE_HEADER); top++) {
            // A file of one column has no separator, so "Doe, Jane" is one cell.
            for (char separator : new char[] {',', ';', '|', '\t'}) {
                Row header = sheet.alone(top, separator);
                if ((header.cells().size() > 1 || separator == '\t')
                        && isHeader.test(header, sheet.alone(top + 1, separator))) {
                    sheet.separator = separator;
                    sheet.all = sheet.parse(top);
                    return sheet;
                }
            }
        }
        throw new InputException(file + ": " + otherwise);
    }

    /** A heading without its case, spaces and marks. */
    public static String key(String heading) {
        return heading.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]", "");
    }

    public char separator() {
        return separator;
    }

    public Row header() {
        return all.get(0);
    }

    /** Those below the header, but for blank ones and the header again. */
    public List<Row> rows() {
        return all.stream()
                .filter(row -> !row.isBlank() && !row.cells().equals(header().cells()))
                .toList();
    }

    /** What to tell the user if the encoding had to be guessed. */
    public Optional<String> guess() {
        return TextFiles.unicodeOf(bytes).isPresent()
                ? Optional.empty()
                : Optional.of(file + " is not valid Unicode, and was read as " + charset
                        + ". If a name looks wrong, save it as UTF-8.");
    }

    public InputException wrong(int line, String why) {
        return new InputException(file + ", line " + line + ": " + why);
    }

    /** The file with each row, the header too, replaced by what {@code edit} makes of it. */
    byte[] edited(Function<Row, List<String>> edit) {
        String original = new String(bytes, charset);
        String lineEnd = original.contains("\r") ? "\r\n" : "\n";
        StringBuilder text = new StringBuilder(original.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK : "");
        lines.subList(0, header().line() - 1).forEach(line -> text.append(line).append(lineEnd));
        for (int index = 0; index < all.size(); index++) {
            Row row = all.get(index);
            int end = index + 1 < all.size() ? all.get(index + 1).line() - 1 : lines.size();
            String was = String.join(lineEnd, lines.subList(row.line() - 1, end));
            List<String> cells = edit.apply(row);
            boolean quoted = was.matches("(\"[^\"]*+\".?)++");
            text.append(
                            cells.equals(row.cells())
                                    ? was
                                    : cells.stream()
                                            .map(cell -> printed(cell, quoted))
                                            .collect(joining(String.valueOf(separator))))
                    .append(lineEnd);
        }
        return text.toString().getBytes(charset);
    }

    /** Left to itself the printer would also quote the # of Brightspace, which that never does. */
    private String printed(String cell, boolean quoted) {
        return quoted || cell.indexOf(separator) >= 0 || cell.matches("(?s).*[\"\n].*")
                ? format(separator).builder().setQuoteMode(QuoteMode.ALL).get().format(cell)
                : cell;
    }

    private Row alone(int index, char with) {
        String line = index < lines.size() ? lines.get(index) : "";
        try (CSVParser parser = CSVParser.parse(line, format(with))) {
            return new Row(
                    index + 1,
                    parser.stream().findFirst().map(CSVRecord::toList).orElse(List.of()));
        } catch (IOException | UncheckedIOException notWithThisSeparator) {
            return new Row(index + 1, List.of());
        }
    }

    private List<Row> parse(int top) {
        List<Row> rows = new ArrayList<>();
        int line = top + 1;
        try (CSVParser parser =
                CSVParser.parse(String.join("\n", lines.subList(top, lines.size())), format(separator))) {
            for (CSVRecord record : parser) {
                Row row = new Row(line, record.toList());
                rows.add(row);
                if (row.cells().stream().skip(rows.get(0).cells().size()).anyMatch(cell -> !cell.isBlank())) {
                    String advice = "put quotes around a cell that holds the separator";
                    throw wrong(line, "the row has more cells than the header; " + advice);
                }
                line = top + (int) parser.getCurrentLineNumber() + 1;
            }
        } catch (IOException | UncheckedIOException e) {
            throw wrong(line, "a quoted cell is not closed, or has text after its closing quote");
        }
        return rows;
    }

    private static CSVFormat format(char separator) {
        return CSVFormat.DEFAULT
                .builder()
                .setDelimiter(separator)
                .setIgnoreSurroundingSpaces(true)
                .setIgnoreEmptyLines(false)
                .get();
    }
}
