package crashlab.gradebook;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.apache.commons.io.function.Uncheck;

/** Writes tables that a spreadsheet opens safely. */
public final class Csv {
    // Excel reads a file as UTF-8 only if it starts with this.
    private static final String BYTE_ORDER_MARK = "\uFEFF";
    private static final Pattern FORMULA =
            Pattern.compile("(?s)[\\s\\p{Z}]*+[=+\\-@\\x{FF1D}\\x{FF0B}\\x{FF0D}\\x{FF20}].*");

    private Csv() {}

    /** A spreadsheet shows what follows an apostrophe as text. Some split cells at semicolons, even inside a name. */
    static String text(String value) {
        String oneLine = value.replaceAll("\\p{Cntrl}", " ").replaceAll(";(?=\\s*+[=+\\-@\"])", ";'");
        return FORMULA.matcher(oneLine).matches() ? "'" + oneLine : oneLine;
    }

    public static byte[] of(List<List<String>> rows) {
        StringBuilder text = new StringBuilder(BYTE_ORDER_MARK);
        Uncheck.run(() -> new CSVPrinter(text, CSVFormat.RFC4180).printRecords(rows));
        return text.toString().getBytes(UTF_8);
    }
}
