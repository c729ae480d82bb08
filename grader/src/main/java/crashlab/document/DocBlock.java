package crashlab.document;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** One part of a document. All of its strings are text, never markup. */
public sealed interface DocBlock {
    /** Level 1 is a document's title; 2 and 3 are below it. */
    record Heading(int level, String text) implements DocBlock {}

    /** Running text. */
    record Paragraph(String text) implements DocBlock {}

    /** A table with a header row. */
    record Grid(List<String> columns, List<List<String>> rows) implements DocBlock {
        /** The length of the longest cell in each column. */
        int[] widths() {
            int[] widths = columns.stream().mapToInt(String::length).toArray();
            for (List<String> row : rows) {
                Arrays.setAll(
                        widths,
                        column -> Math.max(widths[column], row.get(column).length()));
            }
            return widths;
        }
    }

    /** A table, or a word to say that it has no rows. */
    static DocBlock table(List<List<String>> rows, String... columns) {
        return rows.isEmpty() ? new Paragraph("(none)") : new Grid(List.of(columns), rows);
    }

    /** A table to fill in by hand. */
    static Grid blanks(int rows, String... columns) {
        return new Grid(List.of(columns), Collections.nCopies(rows, Collections.nCopies(columns.length, "")));
    }
}
