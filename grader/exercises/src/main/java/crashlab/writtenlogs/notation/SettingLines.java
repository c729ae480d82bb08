package crashlab.writtenlogs.notation;

import crashlab.engine.Lsn;
import crashlab.replay.method.RecoveryMethod;
import crashlab.replay.text.InputException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the lines that begin with a word of Crashlab's own: a log's settings, its disk, and what a scenario adds. */
final class SettingLines {
    private static final int FORMAT = 1;
    private static final Pattern SETTING = Pattern.compile("(?i)[\"|( ]*+(?:algorithm|format(?=\\W*+[0-9])"
            + "|master(?=\\W*+(?:record\\W*+)?(?:lsn\\W*+)?[0-9])"
            + "|disk(?!\\W++(?:contents?|state|values|at|before|after|initially|holds|pages)\\b(?! ?=)|:$))\\b.*");
    // What a scenario or a failure's report has beside its log.
    private static final Pattern OF_A_TEST = Pattern.compile("(?:test [a-z-]++|flusher (?:lazy|eager)"
            + "|(?:pool|page-size|first-lsn|lsn-step) [0-9]++|\\(a torn record starts at offset .*\\)"
            + "|\\(?(?<answer>given|expect) (?:txns|dpt|redone|reads)=.*) *+(?:#.*)?");

    final List<DiskWords> disk = new ArrayList<>();

    @Nullable
    RecoveryMethod declared;

    /** What a master line names. In a scenario, no such line means that there is no master record. */
    @Nullable
    Lsn master;

    boolean isScenario;

    private final Function<String, RecoveryMethod> methodNamed;
    private final List<String> notes;

    /** A disk line, whose reading depends on the algorithm. */
    record DiskWords(int line, List<Token> words) {}

    SettingLines(Function<String, RecoveryMethod> methodNamed, List<String> notes) {
        this.methodNamed = methodNamed;
        this.notes = notes;
    }

    boolean reads(int number, String plain) {
        Matcher ofATest = OF_A_TEST.matcher(plain);
        if (ofATest.matches()) {
            isScenario |= plain.startsWith("test ");
            String note = "The lines 'given' and 'expect' are left out: this answer is worked out from the log.";
            if (ofATest.group("answer") != null && !notes.contains(note)) {
                notes.add(note);
            }
            return true;
        } else if (!SETTING.matcher(plain).matches() || plain.matches("(?i)disk:? .*\\bpage ?lsn(?! ?=).*")) {
            return false;
        }
        readSetting(number, Tokenizer.tokens(plain.startsWith("\"") ? plain.replace("\"", "") : plain));
        return true;
    }

    private void readSetting(int number, List<Token> tokens) {
        List<Token> rest = tokens.subList(1, tokens.size());
        String value = Token.join(rest.stream().filter(word -> !word.is("=")).toList());
        if (tokens.get(0).is("disk")) {
            disk.add(new DiskWords(number, rest));
        } else if (tokens.get(0).is("master")) {
            master = Token.of(value.replaceFirst("(?i)^(?:record )?(?:lsn )?", ""))
                    .lsn();
        } else if (tokens.get(0).is("algorithm")) {
            RecoveryMethod named = methodNamed.apply(value);
            if (declared != null && !declared.equals(named)) {
                throw new InputException("an earlier line says algorithm " + declared);
            }
            declared = named;
        } else if (!value.equals(Integer.toString(FORMAT))) {
            throw new InputException(
                    "format " + Token.cite(value) + " is not known; this Crashlab reads format " + FORMAT);
        }
    }
}
