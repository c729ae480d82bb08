package crashlab.document;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** A whole LaTeX document, which needs only the packages of a basic installation. Each title starts a page. */
final class LatexDocument {
    private static final String PREAMBLE = """
            \\documentclass{article}
            \\usepackage[margin=2cm]{geometry}
            \\usepackage{array,longtable}
            \\setlength{\\parindent}{0pt}
            \\setlength{\\parskip}{4pt}
            \\setlength{\\LTpre}{4pt}
            \\setlength{\\LTpost}{4pt}
            \\renewcommand{\\arraystretch}{1.15}
            \\begin{document}
            """;
    private static final int CHARACTERS_ACROSS = 85;
    private static final int NARROW = 12;
    private static final int ROWS_KEPT_TOGETHER = 25;

    private LatexDocument() {}

    static String of(List<DocBlock> blocks) {
        StringBuilder out = new StringBuilder(PREAMBLE);
        for (DocBlock block : blocks) {
            if (block instanceof DocBlock.Heading heading) {
                out.append(heading.level() == 1 ? "\n\\clearpage\\setcounter{page}{1}\n\\" : "\n\\");
                out.append("sub".repeat(heading.level() - 1))
                        .append("section*{")
                        .append(LatexText.escape(heading.text()))
                        .append("}\n");
            } else if (block instanceof DocBlock.Paragraph paragraph) {
                out.append('\n').append(LatexText.escape(paragraph.text())).append('\n');
            } else if (block instanceof DocBlock.Grid grid) {
                table(grid, out);
            }
        }
        return out.append("\n\\end{document}\n").toString();
    }

    private static void table(DocBlock.Grid grid, StringBuilder out) {
        boolean toFillIn = grid.rows().stream().flatMap(List::stream).allMatch(String::isEmpty);
        boolean isLong = grid.rows().size() > ROWS_KEPT_TOGETHER;
        out.append(isLong ? "\n\\begin{longtable}[l]{|" : "\n\\begin{tabular}{|")
                .append(columns(grid.widths(), toFillIn))
                .append("}\n\\hline\n");
        out.append(grid.columns().stream()
                .map(name -> "\\textbf{" + LatexText.escape(name) + "}")
                .collect(joining(" & ")));
        out.append(isLong ? " \\\\ \\hline\\endhead\n" : " \\\\ \\hline\n");
        for (List<String> row : grid.rows()) {
            out.append(toFillIn ? "\\rule{0pt}{14pt}" : "");
            out.append(row.stream().map(LatexText::escape).collect(joining(" & ")))
                    .append(" \\\\ \\hline\n");
        }
        out.append(isLong ? "\\end{longtable}\n" : "\\end{tabular}\n");
    }

    /** Narrow columns take what they need; in a table that is too wide, the others share the rest and wrap. */
    private static String columns(int[] widths, boolean toFillIn) {
        if (toFillIn) {
            return ("p{" + Math.min(60, 140 / widths.length) + "mm}|").repeat(widths.length);
        }
        int room = CHARACTERS_ACROSS
                - IntStream.of(widths)
                        .map(width -> width <= NARROW ? width + 5 : 3)
                        .sum();
        int wanted = IntStream.of(widths)
                .filter(width -> width > NARROW)
                .map(width -> Math.min(width, CHARACTERS_ACROSS))
                .sum();
        return IntStream.of(widths)
                .mapToObj(width -> width <= NARROW || wanted <= room
                        ? "l|"
                        : String.format(
                                Locale.ROOT,
                                ">{\\raggedright\\arraybackslash}p{%.2f\\linewidth}|",
                                (double) Math.min(width, CHARACTERS_ACROSS) * room / wanted / CHARACTERS_ACROSS))
                .collect(joining());
    }
}
