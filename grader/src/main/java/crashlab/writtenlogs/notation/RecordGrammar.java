package crashlab.writtenlogs.notation;

import static java.util.stream.Collectors.joining;

import crashlab.engine.Lsn;
import crashlab.replay.text.InputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Reads the words of one record, in Crashlab's notation, slide style or a bracket style. */
final class RecordGrammar {
    private final Spellings names;

    RecordGrammar(Spellings names) {
        this.names = names;
    }

    /** A record without its LSN. It may lack its transaction, which a table has in another column. */
    Draft read(int line, List<Token> tokens, boolean bracketed) {
        List<Token> words = new ArrayList<>(tokens);
        Draft draft = recognize(line, words, bracketed);
        if (draft.type.isCheckpoint()) {
            readCheckpoint(words, draft);
            return draft;
        }
        takePointers(words, draft);
        if (draft.type == RecordType.CLR) {
            takeUndone(words, draft);
        }
        if (!words.isEmpty()) {
            draft.txn = names.txn(words.remove(0));
        }
        if (draft.type.isOperation()) {
            readOperation(words, draft);
        } else if (draft.type.isChange()) {
            if (words.size() > 1 && words.get(0).is("writes", "updates")) {
                words.remove(0);
            }
            if (words.size() > 1
                    && words.get(0).is("page")
                    && words.get(1).text().matches("[pP]?[0-9]+")
                    && words.size() == 2) {
                words.remove(0);
            }
            int old = words.size() - 4;
            if (old > 0 && words.get(old).is("old") && words.get(old + 2).is("new")) {
                words.remove(old + 2);
                words.remove(old);
            }
            draft.operands = tokens.get(0).is("setval", "setint", "setstring") ? withBlockAsItem(words) : words;
        } else if (!words.isEmpty()) {
            throw unexpected(words.get(0), draft);
        }
        return draft;
    }

    /** Finds the record's type, and takes its keyword out of the words. */
    private static Draft recognize(int line, List<Token> words, boolean bracketed) {
        Optional<RecordType> type = Keywords.take(words, 0);
        for (int at = 1; at <= 2 && type.isEmpty(); at++) {
            List<Token> rest = new ArrayList<>(words);
            boolean second = at == 1;
            // In <T1, start, 0, 5>, "start" is an item.
            type = Keywords.take(rest, at)
                    .filter(found -> second
                            ? found.isChange()
                                    || rest.size() == 1
                                    || rest.get(1).key().startsWith("prev")
                            : found.isOperation());
            if (type.isPresent()) {
                words.clear();
                words.addAll(rest);
            }
        }
        if (type.isPresent()) {
            return new Draft(line, type.get());
        }
        boolean ofTxn = bracketed || words.get(0).looksLikeTransaction();
        Optional<RecordType> letter = words.size() == 2 ? Keywords.letter(words.get(1)) : Optional.empty();
        if (ofTxn && letter.isPresent()) {
            words.remove(1);
            return new Draft(line, letter.get());
        }
        if (!ofTxn
                || words.size() < 3
                || (!words.get(0).looksLikeTransaction() && words.get(1).looksLikeTransaction())) {
            throw new InputException(Token.cite(words.stream().map(Token::text).collect(joining(" ")))
                    + " is no record that Crashlab knows; expected one such as"
                    + " UPDATE T1 P1, COMMIT T1 or <T1, A, 3, 8>");
        }
        Draft draft = new Draft(line, RecordType.UPDATE);
        draft.bare = true;
        return draft;
    }

    private static void takePointers(List<Token> words, Draft draft) {
        List<Token> rest = new ArrayList<>();
        for (int at = 0; at < words.size(); at++) {
            Token word = words.get(at);
            boolean equals = at + 1 < words.size() && words.get(at + 1).is("=");
            boolean prev = word.is("prevlsn")
                    || (word.is("prev")
                            && (equals
                                    || (at == words.size() - 2
                                            && words.get(at + 1).isNumber())));
            boolean undoNext = word.is("undonext", "undonextlsn", "undonxtlsn");
            if (!prev && !undoNext && !word.is("undoes")) {
                if (equals && draft.type != RecordType.OPEND && !word.is("lsn", "old", "new")) {
                    throw new InputException(
                            Token.cite(word.text() + "=") + " is not known; use prev=, undoes= or undoNext=");
                }
                rest.add(word);
                continue;
            }
            at += equals ? 2 : 1;
            if (at >= words.size() || (prev ? draft.prev : undoNext ? draft.undoNext : draft.undoes) != null) {
                throw new InputException(Token.cite(word.text()) + " must stand once, with an LSN or - for none");
            }
            Lsn lsn = words.get(at).is("?") ? null : words.get(at).lsn();
            draft.prev = prev ? lsn : draft.prev;
            draft.undoNext = undoNext ? lsn : draft.undoNext;
            draft.undoes = prev || undoNext ? draft.undoes : lsn;
        }
        words.clear();
        rest.stream().filter(word -> !word.is("=")).forEach(words::add);
    }

    /** The slides' {@code Undo T4 LSN 30}, also without "LSN" or without the transaction. */
    private static void takeUndone(List<Token> words, Draft draft) {
        int undo = !words.isEmpty() && words.get(0).is("undo")
                ? 0
                : words.size() > 1 && words.get(1).is("undo") ? 1 : -1;
        int last = words.size() - 1;
        boolean labelled = last > 0 && words.get(last - 1).is("lsn");
        if (labelled || (undo >= 0 && last <= 2 && words.get(last).isNumber())) {
            draft.undoes = words.get(last).lsn();
            words.subList(labelled ? last - 1 : last, last + 1).clear();
        }
        if (undo >= 0 && undo < words.size() && (undo == 0 || draft.undoes != null)) {
            words.remove(undo);
        }
    }

    /** A file, a block and an offset together name one item. */
    private static List<Token> withBlockAsItem(List<Token> words) {
        if (words.size() < 4 || words.size() > 5) {
            return words;
        }
        String file = words.get(0).text().replaceFirst("(?i)\\.tbl$", "");
        List<Token> operands = new ArrayList<>(words.subList(2, words.size()));
        operands.set(
                0,
                new Token(file + "_" + words.get(1).text() + "_" + words.get(2).text(), true));
        return operands;
    }

    private void readCheckpoint(List<Token> words, Draft draft) {
        boolean mayHaveTables = draft.type != RecordType.BEGIN_CHECKPOINT && draft.type != RecordType.START_CKPT;
        if (mayHaveTables && !words.isEmpty() && CheckpointTables.isLabel(words.get(0))) {
            draft.type = RecordType.END_CHECKPOINT;
            new CheckpointTables(names).read(words, draft);
            return;
        }
        List<Token> listed = words.stream().filter(word -> !word.isNull()).toList();
        if (!listed.isEmpty() && (draft.type == RecordType.END_CHECKPOINT || draft.type == RecordType.END_CKPT)) {
            throw new InputException("expected txns={T1:running:20} dpt={P1:10}, but found "
                    + Token.cite(listed.get(0).text()));
        }
        draft.active = listed.stream().map(names::txn).distinct().toList();
        draft.type =
                draft.type == RecordType.BEGIN_CHECKPOINT && !listed.isEmpty() ? RecordType.START_CKPT : draft.type;
    }

    private void readOperation(List<Token> words, Draft draft) {
        if (words.isEmpty()) {
            throw new InputException(
                    draft.type + " needs a transaction and an operation, as in " + draft.type + " T1 O1");
        }
        draft.operation = names.item(words.remove(0));
        if (draft.type != RecordType.OPEND) {
            if (!words.isEmpty()) {
                throw unexpected(words.get(0), draft);
            }
            return;
        }
        if (!words.isEmpty() && words.get(0).is("undo")) {
            words.remove(0);
        }
        // The textbook's (C, +100).
        if (words.size() == 2 && !words.get(1).quoted() && words.get(1).text().matches("[+-][0-9]+")) {
            words.add(0, new Token("add", false));
        }
        if (words.size() < 2) {
            throw new InputException("OPEND needs the operation's undo, as in undo=add(a,-5)");
        }
        List<String> undo =
                new ArrayList<>(List.of(words.get(0).text().toLowerCase(Locale.ROOT), names.item(words.get(1))));
        words.stream().skip(2).forEach(word -> undo.add(word.text().replaceFirst("^\\+(?=[0-9])", "")));
        draft.undo = List.copyOf(undo);
    }

    private static InputException unexpected(Token word, Draft draft) {
        return new InputException(Token.cite(word.text()) + " has no place after " + draft.type + " " + draft.txn);
    }
}
