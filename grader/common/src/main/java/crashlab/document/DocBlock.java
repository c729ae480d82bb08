package crashlab.document;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** One part of a document.  */
sealed interface DocBlock {
    /** A title, or a heading below it. */
    record Heading(int level, String text) implements DocBlock {}

    /** Running text. */
    record Paragraph(String text) implements DocBlock {}

    /** Blocks that a page break must not part; in print, perhaps side by side. */
    record Group(List<DocBlock> blocks, boolean sideBySide) implements DocBlock {}

    /** A line for a name, to be filled in by hand. */
    record NameLine() implements DocBlock {
        static final String TEXT = "Name: " + "_".repeat(40);
    }

    /** The blocks with no groups, for formats that have no pages. */
    static List<DocBlock> flat(List<DocBlock> blocks) {
        return blocks.stream()
                .flatMap(block -> block instanceof Group group
                        ? flat(group.blocks()).stream()
                        : Stream.of(block instanceof NameLine ? new Paragraph(NameLine.TEXT) : block))
                .toList();
    }

    /** A table with a header row. One that is {@code toFillIn} has room for handwriting. */
    record Grid(List<String> columns, List<List<String>> rows, boolean toFillIn) implements DocBlock {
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
