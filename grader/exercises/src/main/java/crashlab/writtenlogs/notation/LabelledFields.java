package crashlab.writtenlogs.notation;

import crashlab.replay.text.InputException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** The fields of a record that have a label, such as {@code prev=10} or {@code old: 5}, and the words that are left. */
record LabelledFields(Map<Column, Token> fields, List<Token> rest) {
    private static final int PAIR = 4;

    static LabelledFields of(List<Token> words) {
        LabelledFields found = new LabelledFields(new EnumMap<>(Column.class), new ArrayList<>());
        for (int at = 0; at < words.size(); ) {
            at = found.take(words, at);
        }
        return found;
    }

    boolean hasValues() {
        return fields.containsKey(Column.BEFORE) || fields.containsKey(Column.AFTER);
    }

    void fill(Draft draft, Spellings names) {
        fields.forEach((column, word) -> {
            switch (column) {
                case PREV -> draft.prev = word.pointer();
                case UNDOES -> draft.undoes = word.pointer();
                case UNDO_NEXT -> draft.undoNext = word.pointer();
                case BEFORE -> draft.before = word.value();
                case AFTER -> draft.after = word.value();
                case TXN -> draft.nameTransaction(word.value() == null ? "" : names.txn(word));
                case PAGE -> draft.page = word.value() == null ? "" : names.page(word);
                default -> draft.item = word.value() == null ? null : names.item(word);
            }
        });
    }

    /** Takes a field or one other word, and returns where the next begins. */
    private int take(List<Token> words, int at) {
        Token word = words.get(at);
        Column joined = at + 1 < words.size()
                        && !word.key().isEmpty()
                        && !words.get(at + 1).key().isEmpty()
                        && !words.get(at + 1).follows(",:")
                ? NotationTable.LABELS.get(word.key() + words.get(at + 1).key())
                : null;
        Column column = joined == null ? NotationTable.LABELS.get(word.key()) : joined;
        int next = at + (joined == null ? 1 : 2);
        boolean equals = next < words.size() && words.get(next).is("=");
        if (column != null && (equals || isLabel(column, words, at, next))) {
            int value = equals ? next + 1 : next;
            if (value >= words.size() || fields.containsKey(column)) {
                throw new InputException(Token.cite(word.text()) + " must stand once, with "
                        + (column.isPointer() ? "an LSN or - for none" : "its value"));
            } else if (column == Column.TYPE) {
                return value;
            }
            fields.put(column, words.get(value));
            return value + 1;
        } else if (at + PAIR <= words.size() && !hasValues() && isPairOfValues(word, words.get(at + 2))) {
            boolean oldFirst = column != Column.AFTER;
            fields.put(oldFirst ? Column.BEFORE : Column.AFTER, words.get(at + 1));
            fields.put(oldFirst ? Column.AFTER : Column.BEFORE, words.get(at + 3));
            return at + PAIR;
        }
        rest.add(word);
        return at + 1;
    }

    private static boolean isLabel(Column column, List<Token> words, int at, int next) {
        if (words.get(at).is("prev") && next == at + 1) {
            return next < words.size()
                    && (words.get(next).follows(":")
                            || (next == words.size() - 1 && words.get(next).isNumber()));
        }
        return column.isPointer()
                || (next < words.size() && words.get(next).follows(":") && !arrowFollows(words, next));
    }

    // In "offset: 1 -> 2", the word is an item.
    private static boolean arrowFollows(List<Token> words, int value) {
        return value + 2 == words.size() && words.get(value + 1).follows("→");
    }

    private static boolean isPairOfValues(Token first, Token second) {
        Column one = NotationTable.LABELS.get(first.key());
        Column other = NotationTable.LABELS.get(second.key());
        return (first.is("from") && second.is("to"))
                || (one == Column.BEFORE && other == Column.AFTER)
                || (one == Column.AFTER && other == Column.BEFORE);
    }
}
