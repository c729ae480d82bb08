package crashlab.document;

import static java.util.stream.Collectors.joining;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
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
    private static final int NARROW = 16;
    private static final int PADDING = 3;
    private static final int HANDWRITING = 11;
    private static final int WRAPPED_AT = 70;
    private static final int LINES_ON_A_PAGE = 54;
    private static final double LINES_OF_A_ROW = 1.2;
    private static final double LINES_OF_HANDWRITING = 1.4;
    private static final int ROWS_KEPT_TOGETHER = 25;
    private static final int CELLS_MEASURED = 8;

    private LatexDocument() {}

    static String of(List<DocBlock> blocks) {
        StringBuilder out = new StringBuilder(PREAMBLE);
        blocks.forEach(block -> write(block, false, out));
        return out.append("\n\\end{document}\n").toString();
    }

    private static void write(DocBlock block, boolean boxed, StringBuilder out) {
        if (block instanceof DocBlock.Heading heading) {
            out.append(heading.level() == 1 ? "\n\\clearpage\\setcounter{page}{1}\n\\" : "\n\\");
            out.append("sub".repeat(heading.level() - 1))
                    .append("section*{")
                    .append(LatexText.escape(heading.text()))
                    .append("}\n");
        } else if (block instanceof DocBlock.Paragraph paragraph) {
            out.append('\n').append(LatexText.escape(paragraph.text())).append('\n');
        } else if (block instanceof DocBlock.NameLine) {
            out.append("\n\\medskip Name: \\rule{10cm}{0.4pt}\n");
        } else if (block instanceof DocBlock.Grid grid) {
            table(grid, !boxed && grid.rows().size() > ROWS_KEPT_TOGETHER, out.append('\n'));
        } else if (block instanceof DocBlock.Group group) {
            group(group, boxed, out);
        }
    }

    private static void group(DocBlock.Group group, boolean boxed, StringBuilder out) {
        if (lines(group) > LINES_ON_A_PAGE) {
            group.blocks().forEach(block -> write(block, boxed, out));
        } else if (isInARow(group)) {
            group.blocks()
                    .forEach(block -> table(
                            (DocBlock.Grid) block,
                            false,
                            out.append(block.equals(group.blocks().get(0)) ? "\n" : "\\quad\n")));
        } else {
            out.append("\n\\begin{minipage}{\\linewidth}\\setlength{\\parskip}{4pt}\\vspace{8pt}\n");
            group.blocks().forEach(block -> write(block, true, out));
            out.append("\n\\end{minipage}\n");
        }
    }

    private static boolean isInARow(DocBlock.Group group) {
        return group.sideBySide()
                && group.blocks().stream()
                                .mapToInt(block -> block instanceof DocBlock.Grid grid
                                        ? IntStream.of(widths(grid))
                                                .map(width -> width + PADDING)
                                                .sum()
                                        : CHARACTERS_ACROSS)
                                .sum()
                        < CHARACTERS_ACROSS;
    }

    /** About how many lines of text it is high, and rather more. */
    private static double lines(DocBlock block) {
        if (block instanceof DocBlock.Group group) {
            DoubleStream each = group.blocks().stream().mapToDouble(LatexDocument::lines);
            return isInARow(group) ? each.max().orElse(0) : each.sum();
        } else if (block instanceof DocBlock.Grid grid) {
            return 2
                    + grid.rows().stream()
                            .mapToDouble(row -> (grid.toFillIn() ? LINES_OF_HANDWRITING : LINES_OF_A_ROW)
                                    + Math.floorDiv(String.join("", row).length(), WRAPPED_AT))
                            .sum();
        }
        return block instanceof DocBlock.Paragraph paragraph
                ? 2 + paragraph.text().length() / CHARACTERS_ACROSS
                : 3;
    }

    private static void table(DocBlock.Grid grid, boolean isLong, StringBuilder out) {
        out.append(isLong ? "\\begin{longtable}[l]{|" : "\\begin{tabular}[t]{|")
                .append(grid.toFillIn() ? columnsToFillIn(widths(grid)) : columns(grid.widths()))
                .append(isLong ? "}\n" + widestCells(grid) + "\\hline\n" : "}\n\\firsthline\n");
        out.append(grid.columns().stream()
                .map(name -> "\\textbf{" + LatexText.escape(name) + "}")
                .collect(joining(" & ")));
        out.append(isLong ? " \\\\ \\hline\\endhead\n" : " \\\\ \\hline\n");
        for (List<String> row : grid.rows()) {
            out.append(grid.toFillIn() ? "\\rule{0pt}{12pt}" : "");
            out.append(row.stream().map(LatexText::escape).collect(joining(" & ")))
                    .append(" \\\\ \\hline\n");
        }
        out.append(isLong ? "\\end{longtable}\n" : "\\end{tabular}\n");
    }

    /** Rows that are measured and not printed. Without them, a long table's columns line up only in a second run. */
    private static String widestCells(DocBlock.Grid grid) {
        List<List<String>> longest = IntStream.range(0, grid.columns().size())
                .mapToObj(column -> grid.rows().stream()
                        .map(row -> row.get(column))
                        .distinct()
                        .sorted(Comparator.comparing(String::length).reversed())
                        .limit(CELLS_MEASURED)
                        .toList())
                .toList();
        return IntStream.range(0, CELLS_MEASURED)
                .mapToObj(rank -> longest.stream()
                        .map(cells -> rank < cells.size() ? LatexText.escape(cells.get(rank)) : "")
                        .collect(joining(" & ", "", " \\kill\n")))
                .collect(joining());
    }

    private static int[] widths(DocBlock.Grid grid) {
        return IntStream.of(grid.widths())
                .map(width -> grid.toFillIn() ? Math.max(width, HANDWRITING) : width)
                .toArray();
    }

    private static String columnsToFillIn(int[] widths) {
        return IntStream.of(widths)
                .mapToObj(width -> "p{" + Math.min(width * 2, 150 / widths.length) + "mm}|")
                .collect(joining());
    }

    /** Narrow columns take what they need; in a table that is too wide, the others share the rest and wrap. */
    private static String columns(int[] widths) {
        int taken = IntStream.of(widths)
                .map(width -> width <= NARROW ? width + 5 : 3)
                .sum();
        int room = Math.max(NARROW, CHARACTERS_ACROSS - taken);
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
