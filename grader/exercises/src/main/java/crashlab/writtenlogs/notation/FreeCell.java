package crashlab.writtenlogs.notation;

import crashlab.replay.method.RecordType;
import crashlab.replay.text.InputException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads what a column such as "Details" adds to its row's record. */
record FreeCell(Draft draft, Spellings names) {
    private static final Pattern OF_DATA =
            Pattern.compile("(?i).*(?:data|payload|detail|arg|content|value|image|change|info|entry|record).*");
    private static final Pattern OF_LENGTHS = Pattern.compile("(?i)len(?:gth)?|size|time.*");

    /** Whether the record now holds all that the cell says. If not, the record is as it was. */
    boolean reads(String heading, String cell) {
        if (Token.of(cell).isNull()) {
            return true;
        } else if (OF_LENGTHS.matcher(heading).matches()) {
            return false;
        }
        try {
            List<Token> words = Tokenizer.tokens(cell);
            if (draft.type.isOperation() && draft.operation.isEmpty() && !words.isEmpty()) {
                return readsOfOperation(words);
            }
            return draft.type.isCheckpoint()
                    ? readsOfCheckpoint(words)
                    : readsOfTransaction(heading, LabelledFields.of(words));
        } catch (InputException prose) {
            return false;
        }
    }

    private boolean readsOfOperation(List<Token> words) {
        if (draft.type == RecordType.OPEND) {
            new RecordGrammar(names).readUndo(new ArrayList<>(words.subList(1, words.size())), draft);
        } else if (words.size() > 1) {
            return false;
        }
        draft.operation = names.item(words.get(0));
        return true;
    }

    private boolean readsOfCheckpoint(List<Token> words) {
        Draft read = new Draft(draft.line, draft.type);
        read.foreign = true;
        new RecordGrammar(names).readCheckpoint(words, read, false);
        if ((read.transactions != null && draft.transactions != null)
                || (read.dirtyPages != null && draft.dirtyPages != null)
                || (!read.active.isEmpty()
                        && (!draft.active.isEmpty() || !words.stream().allMatch(this::mayBeListed)))) {
            return false;
        }
        draft.type = read.type;
        draft.transactions = read.transactions == null ? draft.transactions : read.transactions;
        draft.dirtyPages = read.dirtyPages == null ? draft.dirtyPages : read.dirtyPages;
        draft.active = read.active.isEmpty() ? draft.active : read.active;
        return true;
    }

    private boolean mayBeListed(Token word) {
        return !word.isNumber() || names.isTransaction(Token.of("T" + word.text()));
    }

    private boolean readsOfTransaction(String heading, LabelledFields labelled) {
        List<Token> words = new ArrayList<>(labelled.rest());
        boolean undo =
                draft.type == RecordType.CLR && words.removeIf(word -> word.is("undo", "undoing", "of", "for", "lsn"));
        words.removeIf(this::repeatsTheRow);
        if (undo && words.size() == 1 && words.get(0).isLsn() && draft.undoes == null) {
            draft.undoes = words.get(0).lsn();
        } else if (!words.isEmpty() && !(draft.type.isChange() && readsChange(heading, words, labelled.hasValues()))) {
            return false;
        }
        labelled.fill(draft, names);
        return true;
    }

    private boolean repeatsTheRow(Token word) {
        return (word.looksLikeTransaction() && names.txn(word).equals(draft.txn))
                || (word.looksLikePage() && names.page(word).equals(draft.page))
                || RecordForm.spelt(List.of(word)) == draft.type
                || (!word.quoted() && word.folded().equals("..."));
    }

    private boolean readsChange(String heading, List<Token> allWords, boolean labelledValues) {
        List<Token> words = new ArrayList<>(allWords);
        boolean assigns = words.removeIf(word -> word.is("="));
        words.removeIf(
                word -> word.text().equalsIgnoreCase(draft.item) || (word.text().equals(draft.page) && word.isWord()));
        int size = words.size();
        boolean ofData = OF_DATA.matcher(heading).matches();
        boolean arrow = size > 1 && words.get(size - 1).follows("→");
        boolean numbers = size > 1
                && !words.get(size - 1).isWord()
                && !words.get(size - 2).isWord()
                && ofData;
        boolean one = size > 0 && !arrow && !numbers && !words.get(size - 1).isWord() && (assigns || ofData);
        int values = arrow || numbers ? 2 : one ? 1 : 0;
        boolean placed = !draft.page.isEmpty() || draft.item != null || !draft.operands.isEmpty();
        int room = draft.item != null || draft.operands.size() > 1 ? 0 : placed ? 1 : 2;
        List<Token> place = words.subList(0, size - values);
        boolean valued = draft.before != null || draft.after != null || draft.operands.size() > 1;
        if (place.size() > room
                || (values > 0 && (valued || labelledValues))
                || !place.stream().allMatch(word -> word.isWord() || word.text().startsWith("@"))
                || (values == 0 && !labelledValues && size > 0 && (placed || !ofData || size > 1))
                || (place.size() == 2 && !place.get(0).looksLikePage())
                || (one && place.isEmpty() && !assigns && draft.item == null)) {
            return false;
        }
        if (!draft.page.isEmpty() && !place.isEmpty()) {
            draft.item = names.item(place.get(0));
        } else {
            draft.operands =
                    Stream.concat(draft.operands.stream(), place.stream()).toList();
        }
        draft.valuesByOrder = numbers && !arrow;
        draft.soleValue = one ? words.get(size - 1).value() : draft.soleValue;
        draft.before = values == 2 ? words.get(size - 2).value() : draft.before;
        draft.after = values == 2 ? words.get(size - 1).value() : draft.after;
        return true;
    }
}
