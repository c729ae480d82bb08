package crashlab.writtenlogs.notation;

import crashlab.replay.text.InputException;
import crashlab.replay.text.TextFiles;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Splits a line into words. Punctuation only separates, so the notations differ in little but word order. */
final class Tokenizer {
    private static final String SEPARATORS = " ,:;|(){}<>[]⟨⟩〈〉‹›→";
    private static final String QUOTES = "\"'‘’“”„";
    private static final String OPENERS = "<[⟨〈‹";
    private static final String CLOSERS = ">]⟩〉›";
    private static final int WORDS_UP_TO_THE_TRANSACTION = 8;
    private static final Pattern DOTTED = Pattern.compile("([tT][0-9]++)\\.(\\p{L}++)");
    // A pointer after the closing bracket still belongs to the record.
    private static final Pattern POINTER = Pattern.compile("(?i) *+(?:prev|undo)");

    /** The words of one record, whether they stood in brackets, and whether an LSN stood before those. */
    record Group(List<Token> tokens, boolean bracketed, boolean ledByLsn) {}

    private final String line;
    private final List<Group> groups = new ArrayList<>();
    private List<Token> tokens = new ArrayList<>();
    private boolean bracketed;
    private boolean ledByLsn;
    private int depth;
    private int at;
    private int gapStart;
    private int parentheses;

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
                add("=", false, at++);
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
        return (line.charAt(at) == '#' && !startsLsn()) || line.startsWith("//", at);
    }

    /** As in {@code [#2, T1, commit, #1]} and {@code prev=#1}. */
    private boolean startsLsn() {
        return at + 1 < line.length()
                && Character.isDigit(line.charAt(at + 1))
                && (depth > 0 || parentheses > 0 || (at > 0 && line.charAt(at - 1) == '='));
    }

    private static boolean separates(char next) {
        return SEPARATORS.indexOf(next) >= 0 || Character.isWhitespace(next);
    }

    private void punctuation(char mark) {
        parentheses += mark == '(' ? 1 : mark == ')' && parentheses > 0 ? -1 : 0;
        if (OPENERS.indexOf(mark) >= 0) {
            boolean onlyLsnSoFar =
                    tokens.size() <= 2 && tokens.stream().allMatch(token -> token.isLsn() || token.is("lsn"));
            bracketed |= depth == 0 && onlyLsnSoFar;
            ledByLsn |= depth == 0 && onlyLsnSoFar && !tokens.isEmpty();
            depth++;
        } else if (CLOSERS.indexOf(mark) >= 0 && depth > 0 && --depth == 0 && bracketed) {
            // "[10] UPDATE" brackets only its LSN.
            bracketed = tokens.size() != 1 || !tokens.get(0).isLsn();
            if (bracketed
                    && !POINTER.matcher(line).region(at + 1, line.length()).lookingAt()) {
                endGroup();
            }
        }
    }

    private void endGroup() {
        if (!tokens.stream().allMatch(token -> !token.quoted() && token.text().matches("[.…]+"))) {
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
        String word = line.substring(start, at);
        Matcher dotted = DOTTED.matcher(word);
        if (dotted.matches()
                && NotationTable.SPELLINGS.containsKey(Token.of(dotted.group(2)).key())) {
            add(dotted.group(1), false, start);
            tokens.add(Token.of(dotted.group(2)));
        } else if (word.matches("CLR-[0-9]++")) {
            add("CLR", false, start);
            Collections.addAll(tokens, Token.of("undoes"), Token.of(word.substring("CLR-".length())));
        } else if (numbersTheTransaction(word, start)) {
            Token name = tokens.remove(tokens.size() - 1);
            tokens.add(Token.of("T" + word, false, name.gap()));
            gapStart = at;
        } else {
            add(word, false, start);
        }
    }

    /** Text from a PDF has {@code T 1} for a subscript. */
    private boolean numbersTheTransaction(String word, int start) {
        if (tokens.isEmpty() || tokens.size() > WORDS_UP_TO_THE_TRANSACTION || start != gapStart + 1) {
            return false;
        }
        Token last = tokens.get(tokens.size() - 1);
        return line.charAt(gapStart) == ' '
                && ((last.is("t") && last.text().equals("T")) || last.is("transaction", "txn"))
                && Token.of(word).isNumber()
                && (tokens.stream().noneMatch(Token::looksLikeTransaction)
                        || (last.follows(",")
                                && tokens.get(tokens.size() - 2).looksLikeTransaction()
                                && at < line.length()
                                && ",)}".indexOf(line.charAt(at)) >= 0));
    }

    private void add(String text, boolean quoted, int start) {
        tokens.add(Token.of(text, quoted, line.substring(gapStart, start).replace("->", "→")));
        gapStart = at;
    }

    /** Inside straight double quotes, a doubled quote stands for one. */
    private void readQuoted() {
        int start = at;
        char opener = line.charAt(at++);
        String closers = opener == '"' ? "\"" : "'‘’".indexOf(opener) >= 0 ? "'‘’" : "“”\"";
        StringBuilder text = new StringBuilder();
        for (; at < line.length(); at++) {
            if (opener == '"' && line.startsWith("\"\"", at)) {
                at++;
            } else if (closers.indexOf(line.charAt(at)) >= 0) {
                at++;
                add(text.toString(), true, start);
                return;
            }
            text.append(line.charAt(at));
        }
        throw new InputException("a quotation mark is not closed");
    }
}
