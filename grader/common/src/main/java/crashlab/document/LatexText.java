package crashlab.document;

import java.text.Normalizer;
import java.util.Locale;

/** Turns any text into ASCII that LaTeX's default fonts set as that text. */
final class LatexText {
    private static final String ACCENTS = "\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030a\u030b\u030c\u0327";
    private static final String ACCENT_COMMANDS = "`'^~=u.\"rHvc";
    private static final int LONGEST_UNBROKEN = 20;
    // TeX reads a line into a buffer of fixed size.
    private static final int CHARACTERS_A_LINE = 200;

    private LatexText() {}

    static String escape(String text) {
        StringBuilder out = new StringBuilder();
        int unbroken = 0;
        int count = 0;
        for (int point : text.codePoints().toArray()) {
            unbroken = point == ' ' ? 0 : unbroken + 1;
            out.append(unbroken > LONGEST_UNBROKEN ? "\\allowbreak{}" : "").append(escape(point));
            out.append(++count % CHARACTERS_A_LINE == 0 ? "%\n{}" : "");
        }
        return out.toString();
    }

    private static String escape(int point) {
        return switch (point) {
            case '#', '$', '%', '&', '_', '{', '}' -> "\\" + Character.toString(point);
            case '\\' -> "\\textbackslash{}";
            case '<' -> "\\textless{}";
            case '>' -> "\\textgreater{}";
            case '|' -> "\\textbar{}";
            case '^', '~', '"', '`' -> "\\texttt{\\char" + point + "}";
            // These would start an optional argument or a ligature.
            case '[', ']', '*', '-', '\'' -> "{" + Character.toString(point) + "}";
            case 'ß' -> "\\ss{}";
            case 'ø' -> "\\o{}";
            case 'Ø' -> "\\O{}";
            case 'æ' -> "\\ae{}";
            case 'Æ' -> "\\AE{}";
            case 'ł' -> "\\l{}";
            case 'Ł' -> "\\L{}";
            default -> point >= ' ' && point <= '~' ? Character.toString(point) : foreign(point);
        };
    }

    private static String foreign(int point) {
        String parts = Normalizer.normalize(Character.toString(point), Normalizer.Form.NFD);
        int accent = parts.matches("[A-Za-z].") ? ACCENTS.indexOf(parts.charAt(1)) : -1;
        return accent < 0
                ? String.format(Locale.ROOT, "{[}U+%04X{]}", point)
                : "\\" + ACCENT_COMMANDS.charAt(accent) + "{" + (parts.charAt(0) == 'i' ? "\\i" : parts.substring(0, 1))
                        + "}";
    }
}
