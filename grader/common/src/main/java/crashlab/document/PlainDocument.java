package crashlab.document;

import crashlab.replay.text.Excerpt;
import java.util.List;

/** A document for the terminal. Control characters are spelt out. */
final class PlainDocument {
    private static final int WRAP_AT = 100;
    // One long cell must not pad every other row.
    private static final int MAX_PADDING = 60;

    private PlainDocument() {}

    static String of(List<DocBlock> blocks) {
        StringBuilder out = new StringBuilder();
        boolean afterLabel = true;
        for (DocBlock block : blocks) {
            out.append(afterLabel ? "" : "\n");
            afterLabel = block instanceof DocBlock.Heading label && label.level() > 1;
            if (block instanceof DocBlock.Heading heading) {
                String text = safe(heading.text());
                String underline = (heading.level() == 1 ? "=" : "-").repeat(Math.min(WRAP_AT, text.length()));
                out.append(text + (heading.level() > 2 ? ":" : "\n" + underline) + "\n");
            } else if (block instanceof DocBlock.Paragraph paragraph) {
                wrap(safe(paragraph.text()), out);
            } else if (block instanceof DocBlock.Grid grid) {
                int[] widths = grid.widths();
                row(grid.columns(), widths, out);
                grid.rows().forEach(cells -> row(cells, widths, out));
            }
        }
        return out.toString();
    }

    static String safe(String text) {
        return Excerpt.of(text, Integer.MAX_VALUE).replace('\n', ' ');
    }

    private static void wrap(String text, StringBuilder out) {
        int length = 0;
        for (String word : text.split(" ", -1)) {
            boolean full = length > 0 && length + 1 + word.length() > WRAP_AT;
            out.append(length == 0 ? "" : full ? "\n" : " ").append(word);
            length = (full || length == 0 ? 0 : length + 1) + word.length();
        }
        out.append('\n');
    }

    private static void row(List<String> cells, int[] widths, StringBuilder out) {
        StringBuilder line = new StringBuilder();
        for (int column = 0; column < widths.length; column++) {
            String cell = safe(cells.get(column));
            line.append("  ")
                    .append(cell)
                    .append(" ".repeat(Math.max(0, Math.min(widths[column], MAX_PADDING) - cell.length())));
        }
        out.append(line.toString().stripTrailing()).append('\n');
    }
}
