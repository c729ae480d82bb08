package crashlab.writtenlogs.notation;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Parts the lines of a log from tables that are printed to their right, with spaces between. */
final class SideTableSplitter {
    private static final int LONGEST = 300;
    private static final Pattern CELL = Pattern.compile("(?<=\\S) {2,}+(?=\\S)");

    /** The column at which the tables start; 0 while there are none. */
    private int column;

    /** Where the part of this line begins that belongs to the tables; the line's length if there is none. */
    int split(String line) {
        if (line.isBlank() || line.length() > LONGEST) {
            column = 0;
            return line.length();
        }
        for (Matcher gap = CELL.matcher(line); column == 0 && gap.find(); ) {
            String left = line.substring(0, gap.start());
            String right = line.substring(gap.end());
            if ((SideTables.isHeader(right) || SideTables.isTitle(right))
                    && !SideTables.isHeader(left)
                    && !SideTables.isTitle(left)
                    && !isColumnOfTheLog(left, right)) {
                column = gap.end();
            }
        }
        return column > 1 && line.length() > column && line.startsWith("  ", column - 2) ? column : line.length();
    }

    // A table of the log may have a column for each of a checkpoint's tables.
    private static boolean isColumnOfTheLog(String left, String right) {
        return !Prose.hasDigit(left)
                && (!right.matches("(?i).*\\btable\\b.*") || Prose.words(right).size() > 3)
                && !SideTables.isHeader(right);
    }
}
