package crashlab.replay.scenario;

import crashlab.engine.Bytes;
import crashlab.engine.Lsn;
import crashlab.engine.PageId;
import crashlab.engine.TxnId;
import crashlab.engine.table.TxnEntry;
import crashlab.engine.table.TxnStatus;
import crashlab.replay.text.Excerpt;
import crashlab.replay.text.InputException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads single words: numbers, names, bytes and tables. */
final class Values {
    static final long MAX_LSN = 2_000_000_000_000_000_000L;

    private static final Pattern DIGITS = Pattern.compile("[0-9]{1,19}");
    private static final Pattern HEX = Pattern.compile("0x[0-9a-f]++");

    private Values() {}

    static InputException unexpected(String wanted, String word) {
        return new InputException("expected " + wanted + ", but found '" + Excerpt.of(word, 40) + "'");
    }

    static boolean isNumber(String word) {
        return DIGITS.matcher(word).matches() && Long.parseUnsignedLong(word) >= 0;
    }

    static int number(String word, int min, int max) {
        return (int) wideNumber(word, min, max);
    }

    static long wideNumber(String word, long min, long max) {
        if (!isNumber(word) || Long.parseLong(word) < min || Long.parseLong(word) > max) {
            throw unexpected("a number from " + min + " to " + max, word);
        }
        return Long.parseLong(word);
    }

    static boolean isNumbered(String word, char letter) {
        return word.indexOf(letter) == 0 && isNumber(word.substring(1));
    }

    static int numbered(String word, char letter, String wanted) {
        return (int) numbered(word, letter, Integer.MAX_VALUE, wanted);
    }

    private static long numbered(String word, char letter, long max, String wanted) {
        if (!isNumbered(word, letter) || Long.parseLong(word.substring(1)) > max) {
            throw unexpected(wanted, word);
        }
        return Long.parseLong(word.substring(1));
    }

    static Lsn lsn(String word) {
        if (!word.equals("-") && (!isNumber(word) || Long.parseLong(word) > MAX_LSN)) {
            throw unexpected("an LSN, or - for none", word);
        }
        return word.equals("-") ? Lsn.NONE : new Lsn(Long.parseLong(word));
    }

    static TxnId txn(String word) {
        return new TxnId(numbered(word, 't', Long.MAX_VALUE, "a transaction such as T1"));
    }

    static PageId page(String word) {
        return new PageId(numbered(word, 'p', "a page such as P1"));
    }

    static int offset(String word) {
        return numbered(word, '@', "an offset such as @0");
    }

    static Bytes bytes(String word) {
        if (HEX.matcher(word).matches() && word.length() % 2 == 0) {
            return Bytes.of(HexFormat.of().parseHex(word.substring(2)));
        }
        if (!isNumber(word) || Long.parseLong(word) > 255) {
            throw unexpected("one byte from 0 to 255, or several such as 0x0a0b", word);
        }
        return Bytes.of((byte) Integer.parseInt(word));
    }

    static List<String> list(String word) {
        if (!word.startsWith("{") || !word.endsWith("}")) {
            throw unexpected("a list in braces", word);
        }
        return word.length() == 2
                ? List.of()
                : List.of(word.substring(1, word.length() - 1).split(",", -1));
    }

    static <K, V> Map<K, V> table(String word, Function<String, K> key, Function<String, V> value) {
        Map<K, V> rows = new TreeMap<>();
        for (String row : list(word)) {
            String[] cells = halves(row, "a row such as P1:10 or T1:running:20");
            if (rows.put(key.apply(cells[0]), value.apply(cells[1])) != null) {
                throw new InputException(key.apply(cells[0]) + " is listed twice");
            }
        }
        return rows;
    }

    static TxnEntry txnEntry(String word) {
        String[] cells = halves(word, "a status and a lastLSN, such as running:20");
        return new TxnEntry(oneOf(TxnStatus.values(), cells[0]), lsn(cells[1]));
    }

    static <T> T oneOf(T[] choices, String word) {
        return Stream.of(choices)
                .filter(choice -> choice.toString().equals(word))
                .findFirst()
                .orElseThrow(() -> unexpected("one of " + Arrays.toString(choices), word));
    }

    private static String[] halves(String word, String wanted) {
        if (!word.contains(":")) {
            throw unexpected(wanted, word);
        }
        return word.split(":", 2);
    }
}
