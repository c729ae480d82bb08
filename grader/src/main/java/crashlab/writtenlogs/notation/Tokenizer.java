package crashlab.writtenlogs.notation;

import crashlab.replay.text.InputException;
import crashlab.replay.text.TextFiles;
import java.util.ArrayList;
import java.util.List;

/** Splits a line into words. Punctuation only separates, so the notations differ in little but word order. */
final class Tokenizer {
    static final String SEPARATORS = " ,:;|(){}<>[]⟨⟩〈〉‹›→";
    static final String QUOTES = "\"'‘’“”„";
    private static final String OPENERS = "<[⟨〈‹";
    private static final String CLOSERS = ">]⟩〉›";

    /** The words of one record, whether they stood in brackets, and whether an LSN stood before those. */
    record Group(List<Token> tokens, boolean bracketed, boolean ledByLsn) {}

    private final String line;
    private final List<Group> groups = new ArrayList<>();
    private List<Token> tokens = new ArrayList<>();
    private boolean bracketed;
    private boolean ledByLsn;
    private int depth;
    private int at;

    private Tokenizer(String line) {
        this.line = line;
    }

    /** One group for each record on the line: {@code <T1 start> <T1, A, 1, 2>} has two. */
    static List<Group> groups(String line) {
        return new Tokenizer(TextFiles.plain(line)).read();
    }

    static List<Token> tokens(String text) {
        return groups(text).stream().flatMap(group -> group.tokens().stream()).toList();
    }

    private List<Group> read() {
        while (at < line.length() && !startsComment()) {
            char next = line.charAt(at);
            if (line.startsWith("->", at) && (depth == 0 || line.indexOf('>', at + 2) > 0)) {
                at += 2;
            } else if (QUOTES.indexOf(next) >= 0) {
                readQuoted();
            } else if (next == '=') {
                tokens.add(new Token("=", false));
                at++;
            } else if (separates(next)) {
                punctuation(next);
                at++;
            } else {
                readWord();
            }
        }
        if (depth > 0) {
            throw new InputException("a bracket is not closed");
        }
        endGroup();
        return groups;
    }

    private boolean startsComment() {
        return line.charAt(at) == '#' || line.startsWith("//", at);
    }

    private static boolean separates(char next) {
        return SEPARATORS.indexOf(next) >= 0 || Character.isWhitespace(next);
    }

    private void punctuation(char mark) {
        if (OPENERS.indexOf(mark) >= 0) {
            boolean onlyLsnSoFar =
                    tokens.size() <= 2 && tokens.stream().allMatch(token -> token.isNumber() || token.is("lsn"));
            bracketed |= depth == 0 && onlyLsnSoFar;
            ledByLsn |= depth == 0 && onlyLsnSoFar && !tokens.isEmpty();
            depth++;
        } else if (CLOSERS.indexOf(mark) >= 0 && depth > 0 && --depth == 0 && bracketed) {
            // "[10] UPDATE" brackets only its LSN.
            bracketed = tokens.size() != 1 || !tokens.get(0).isNumber();
            if (bracketed
                    && !line.regionMatches(true, afterSpaces(), "prev", 0, 4)
                    && !line.regionMatches(true, afterSpaces(), "undo", 0, 4)) {
                endGroup();
            }
        }
    }

    private int afterSpaces() {
        int next = at + 1;
        while (next < line.length() && line.charAt(next) == ' ') {
            next++;
        }
        return next;
    }

    private void endGroup() {
        if (!tokens.isEmpty()) {
            groups.add(new Group(tokens, bracketed, ledByLsn));
        }
        tokens = new ArrayList<>();
        bracketed = false;
        ledByLsn = false;
    }

    private void readWord() {
        int start = at++;
        while (at < line.length()
                && !separates(line.charAt(at))
                && "=#".indexOf(line.charAt(at)) < 0
                && !line.startsWith("->", at)) {
            at++;
        }
        tokens.add(new Token(line.substring(start, at), false));
    }

    /** Inside straight double quotes, a doubled quote stands for one. */
    private void readQuoted() {
        char opener = line.charAt(at++);
        String closers = opener == '"' ? "\"" : "'‘’".indexOf(opener) >= 0 ? "'‘’" : "“”\"";
        StringBuilder text = new StringBuilder();
        for (; at < line.length(); at++) {
            if (opener == '"' && line.startsWith("\"\"", at)) {
                at++;
            } else if (closers.indexOf(line.charAt(at)) >= 0) {
                at++;
                tokens.add(new Token(text.toString(), true));
                return;
            }
            text.append(line.charAt(at));
        }
        throw new InputException("a quotation mark is not closed");
    }
}
