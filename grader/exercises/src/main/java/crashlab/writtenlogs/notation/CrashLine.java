package crashlab.writtenlogs.notation;

import crashlab.replay.method.RecordType;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Knows the line that marks a crash, however it is decorated. */
final class CrashLine {
    static final int MOST_WORDS = 10;

    private static final int LONGEST = 300;
    private static final String CRASH = "crash\\p{L}*+|fail(?:s|ed|ure)|restarts?|reboots?|boom|outage|\\p{L}*absturz"
            + "|guasto|panne|falha|fall[ao]|ca[ií]da|krasj|崩溃|故障";
    private static final Pattern WORD = Pattern.compile("(?i)(?:system)?(?:" + CRASH + ")");
    private static final Pattern POWER = Pattern.compile("(?i)\\bpower (?:\\w++ )?(?:cut|loss|lost|off|out)\\b|💥|⚡|↯");
    private static final Pattern SPACED_OUT = Pattern.compile("(?<=(?<!\\p{L})\\p{L})\\P{L}{1,3}+(?=\\p{L}(?!\\p{L}))");
    private static final Pattern OF_A_REPORT = Pattern.compile("-{5} crash: .* -{5}");
    private static final Pattern LEADING_LSN = Pattern.compile("^\\P{L}*+(?:(?i:lsn)\\P{L}*+)?");
    // With one of these, the line says more than that the crash is here.
    private static final Pattern MORE =
            Pattern.compile("(?i)\\p{N}|\\?|\\b(?:no|not|if|before|after(?! this)|during|while|disk|flush\\w*+)\\b");
    private static final Pattern POINTED_AT = Pattern.compile("<-++|<=++|←|⟵");

    private CrashLine() {}

    static boolean matches(String line) {
        if (line.length() > LONGEST) {
            return false;
        } else if (OF_A_REPORT.matcher(line).matches()) {
            return true;
        }
        String text = LEADING_LSN
                .matcher(line.split("#(?=.*\\p{L})(?<=\\p{L}.{0,300})", 2)[0])
                .replaceFirst("");
        if (MORE.matcher(text).find()) {
            return false;
        }
        List<Token> words = Stream.of(SPACED_OUT.matcher(text).replaceAll("").split("\\P{L}++", -1))
                .map(Token::of)
                .toList();
        return words.size() <= MOST_WORDS
                && words.stream().noneMatch(word -> isKeyword(word))
                && (POWER.matcher(line).find()
                        || words.stream()
                                .anyMatch(word -> WORD.matcher(word.text()).matches()));
    }

    // "End of the log: crash" is a crash, and "START crash" is a record.
    private static boolean isKeyword(Token word) {
        RecordType type = NotationTable.SPELLINGS.get(word.key());
        return type != null && (type != RecordType.END || word.text().equals("END"));
    }

    /** Where an arrow with a crash begins, at the end of a record's line; the line's length if there is none. */
    static int arrowIn(String line) {
        Matcher arrow = POINTED_AT.matcher(line);
        return arrow.find() && matches(line.substring(arrow.end())) ? arrow.start() : line.length();
    }
}
