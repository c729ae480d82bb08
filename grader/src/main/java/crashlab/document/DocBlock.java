package crashlab.document;

import java.util.Arrays;
import java.util.List;

/** One part of a document.  */
sealed interface DocBlock {
    /** A title, or a heading below it. */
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
}
