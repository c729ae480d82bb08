package crashlab.document;

import java.util.List;
import java.util.regex.Pattern;

/** A document in Markdown, with GitHub's tables. */
final class MarkdownDocument {
    // An underscore between letters is no markup; the marks of an address would become a link.
    private static final Pattern MARKUP = Pattern.compile("[\\\\`*\\[\\]<>|~&#$]|(?<![A-Za-z0-9])_|_(?![A-Za-z0-9])"
            + "|:(?=//|[a-z_]+:(?![0-9]))|(?<=\\w)@|(?<=www)\\.");

    private MarkdownDocument() {}

    static String of(List<DocBlock> blocks) {
        StringBuilder out = new StringBuilder();
        for (DocBlock block : blocks) {
            out.append(out.isEmpty() ? "" : "\n");
            if (block instanceof DocBlock.Heading heading) {
                out.append("#".repeat(heading.level()))
                        .append(' ')
                        .append(escape(heading.text()))
                        .append('\n');
            } else if (block instanceof DocBlock.Paragraph paragraph) {
                out.append(escape(paragraph.text()).replaceFirst("^([0-9]*)([-+=.)])", "$1\\\\$2"))
                        .append('\n');
            } else if (block instanceof DocBlock.Grid grid) {
                row(grid.columns(), out);
                out.append("|---".repeat(grid.columns().size())).append("|\n");
                grid.rows().forEach(cells -> row(cells, out));
            }
        }
        return out.toString();
    }

    private static void row(List<String> cells, StringBuilder out) {
        cells.forEach(cell -> out.append("| ")
                .append(cell.isEmpty() ? "&nbsp;" : escape(cell))
                .append(' '));
        out.append("|\n");
    }

    private static String escape(String text) {
        return MARKUP.matcher(PlainDocument.safe(text)).replaceAll("\\\\$0");
    }
}
