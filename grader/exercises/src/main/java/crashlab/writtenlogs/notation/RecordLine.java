package crashlab.writtenlogs.notation;

import crashlab.replay.method.RecordType;
import crashlab.replay.text.InputException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a line of records that is no row of a table. */
final class RecordLine {
    private static final int WORDS_OF_A_REMARK = 3;
    private static final Pattern TWO_RECORDS = Pattern.compile(" *+([0-9]++) *+, *+([0-9]++) ([^,;]++)[,;](.*)");
    private static final Pattern LETTERED_LSN =
            Pattern.compile("^(?:t ?= ?(?=[0-9])|(?:L|LR|R|r)(?=[0-9]++ *+[:.)]? *+[<\\[⟨]))");

    private final RecordGrammar grammar;

    /** A record, or a remark after one; or with neither, a crash. */
    record Entry(@Nullable Draft draft, String remark) {
        Entry(@Nullable Draft draft) {
            this(draft, "");
        }
    }

    RecordLine(Spellings names) {
        this.grammar = new RecordGrammar(names);
    }

    List<Entry> read(int line, String text) {
        Matcher two = TWO_RECORDS.matcher(text);
        List<String> parts = two.matches()
                ? List.of(two.group(1) + " " + two.group(3), two.group(2) + " " + two.group(4))
                : List.of(LETTERED_LSN.matcher(text).replaceFirst(""));
        List<Entry> entries = new ArrayList<>();
        for (String part : parts) {
            for (Tokenizer.Group group : Tokenizer.groups(part)) {
                int above = entries.size();
                try {
                    entries.addAll(group.bracketed() ? List.of(entry(line, group)) : joined(line, group.tokens()));
                } catch (InputException noRecord) {
                    if (parts.size() > 1
                            || above == 0
                            || entries.get(above - 1).draft() == null
                            || group.bracketed()
                            || !isRemark(group.tokens())) {
                        throw noRecord;
                    }
                    entries.add(new Entry(null, Token.asTyped(group.tokens()).replaceFirst("^\\P{L}++", "")));
                }
                Draft first =
                        above > 0 && entries.size() > above ? entries.get(above).draft() : null;
                if (first != null) {
                    first.inLaterColumn = group.tokens().get(0).gap().contains("   ");
                }
            }
        }
        return entries;
    }

    /** A few words that are not in parentheses may be a misspelt record. */
    private static boolean isRemark(List<Token> words) {
        return words.size() >= WORDS_OF_A_REMARK
                || (words.get(0).follows("(") && words.stream().noneMatch(word -> Prose.hasDigit(word.text())));
    }

    /** Semicolons and commas may join records, or the fields of one. */
    private List<Entry> joined(int line, List<Token> words) {
        for (String marks : List.of(";)", ";),")) {
            List<List<Token>> pieces = pieces(words, marks);
            List<Entry> entries = new ArrayList<>();
            try {
                for (int index = 0; pieces.size() > 1 && index < pieces.size(); index++) {
                    entries.add(entry(line, new Tokenizer.Group(pieces.get(index), false, false)));
                }
            } catch (InputException notARecord) {
                if (entries.size() > 1 || (entries.size() == 1 && isCall(pieces.get(0)) && isCall(pieces.get(1)))) {
                    throw notARecord;
                }
            }
            if (pieces.size() > 1 && entries.size() == pieces.size()) {
                return entries;
            }
        }
        return List.of(entry(line, new Tokenizer.Group(words, false, false)));
    }

    /** As in {@code C(T1)} or {@code (commit, T1)}. */
    private static boolean isCall(List<Token> piece) {
        return !CheckpointTables.isLabel(piece.get(0))
                && piece.size() > 1
                && (piece.get(0).follows("(")
                        || (piece.get(1).follows("(") && piece.get(0).text().length() <= 2));
    }

    /** Splits at these marks, outside all brackets. */
    private static List<List<Token>> pieces(List<Token> words, String marks) {
        List<List<Token>> pieces = new ArrayList<>();
        int from = 0;
        int depth = 0;
        for (int at = 0; at < words.size(); at++) {
            boolean splits = false;
            for (char mark : words.get(at).gap().toCharArray()) {
                depth = Math.max(0, depth + ("({[".indexOf(mark) >= 0 ? 1 : ")}]".indexOf(mark) >= 0 ? -1 : 0));
                splits |= depth == 0 && marks.indexOf(mark) >= 0;
            }
            if (splits && at > from && !(at == from + 1 && words.get(from).isLsn())) {
                pieces.add(words.subList(from, at));
                from = at;
            }
        }
        pieces.add(words.subList(from, words.size()));
        return pieces;
    }

    private Entry entry(int line, Tokenizer.Group group) {
        List<Token> words = group.tokens();
        if (words.size() <= CrashLine.MOST_WORDS && CrashLine.matches(Token.join(words))) {
            return new Entry(null);
        }
        // A list's own numbers may stand before the LSNs.
        int first = words.size() > 2
                        && words.get(0).isNumber()
                        && words.get(1).text().startsWith("#")
                ? 1
                : 0;
        first += words.size() > 2 && words.get(first).is("lsn")
                ? words.get(first + 1).is("=") ? 2 : 1
                : 0;
        boolean parenthesized =
                words.size() > 1 && words.get(0).follows("(") && !words.get(1).follows(")");
        // In <27, A, 3, 8> and <27 commit>, 27 is the transaction.
        boolean numbered = words.size() > first + 1
                && words.get(first).isLsn()
                && (!(group.bracketed() || parenthesized)
                        || first > 0
                        || group.ledByLsn()
                        || !words.get(first).isNumber()
                        || startsRecord(words.subList(1, words.size())));
        List<Token> own = numbered ? words.subList(first + 1, words.size()) : words;
        boolean tuple = own.size() > 1
                && (parenthesized || own.get(0).follows("("))
                && own.get(1).follows(",");
        Draft draft = grammar.read(line, own, group.bracketed() || tuple, numbered);
        draft.lsn = numbered ? words.get(first).lsn() : null;
        draft.requireNames();
        return new Entry(draft);
    }

    private static boolean startsRecord(List<Token> words) {
        for (int at = 0; at < Math.min(3, words.size()); at++) {
            RecordType pair = RecordForm.spelt(words.subList(at, Math.min(at + 2, words.size())));
            RecordType type = pair == null ? RecordForm.spelt(words.subList(at, at + 1)) : pair;
            if (words.get(at).looksLikeTransaction() || (type != null && (type.isCheckpoint() || words.size() > 1))) {
                return true;
            } else if (!words.get(at).isNull() && !words.get(at).isLsn()) {
                return false;
            }
        }
        return false;
    }
}
