package crashlab.writtenlogs.notation;

import crashlab.replay.method.RecordType;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One field order of {@code notations.txt}. */
final class RecordForm {
    private static final Pattern ELEMENT = Pattern.compile("\\$([A-Za-z]+)(\\?)?|([A-Za-z_/-]+)(\\?)?");
    // A field with a label is taken out of a record before any form is tried.
    private static final Pattern LABELLED = Pattern.compile("(?:old|new|undoNext|undoNextLSN)(?:=|: )\\$\\w+");

    /** What a form can ask for. Unless a comment says more, it is any one word. */
    enum Slot {
        /** No word: the record has an LSN. */
        LSN,
        /** No word: the record has no keyword. */
        BARE,
        /** No word: the record has an old or a new value under a label. */
        LABELLEDVALUES,
        /** No word: the item does not exist before, or after. */
        INSERTS,
        DELETES,
        /** A spelling of one of the form's types. */
        TYPE,
        TXN,
        /** A transaction such as T1. */
        T,
        /** The same, or any name if the record stands in brackets. */
        WHO,
        PAGE,
        /** A page such as P1. */
        P,
        ITEM,
        /** An item or a page that starts with a letter. */
        NAME,
        OPERATION,
        FILE,
        /** A number, as is an offset. */
        BLOCK,
        OFFSET,
        OLD,
        NEW,
        /** A value whose meaning depends on the method. */
        VALUE,
        /** An LSN or null, as are the next two. */
        PREV,
        UNDOES,
        UNDONEXT,
        /** Null. */
        NONE,
        /** An {@link ItemAssignment}, as is the undo. */
        REDO,
        UNDO,
        /** One word or more, as is the rest. */
        VALUES,
        REST,
        /** A checkpoint's transactions or tables, if it has any. */
        LIST
    }

    /** The words of a record without its LSN and its labelled fields, and what stood around them. */
    record Words(List<Token> tokens, boolean enclosed, boolean numbered, boolean labelledValues) {}

    /** The words that a slot took. */
    record Field(Slot slot, List<Token> words) {}

    record Match(RecordType type, List<Field> fields) {}

    /** With no slot, it is one of the words. */
    private record Element(@Nullable Slot slot, Set<String> words, boolean optional) {}

    private final Set<RecordType> types;
    private final List<Element> elements = new ArrayList<>();

    RecordForm(Set<RecordType> types, String template) {
        this.types = types;
        ELEMENT.matcher(LABELLED.matcher(template).replaceAll(""))
                .results()
                .forEach(found -> elements.add(element(found)));
    }

    private static Element element(MatchResult found) {
        boolean optional = found.group().endsWith("?");
        return found.group(1) != null
                ? new Element(Slot.valueOf(found.group(1).toUpperCase(Locale.ROOT)), Set.of(), optional)
                : new Element(null, Set.of(Token.of(found.group(3)).key().split("/", -1)), optional);
    }

    /** The type that the words spell, if it is one word, or two of which the second is no ending. */
    static @Nullable RecordType spelt(List<Token> words) {
        if (words.size() == 1) {
            return NotationTable.SPELLINGS.get(words.get(0).key());
        }
        // "START s" is the start of s, not "starts".
        return words.size() == 2
                        && !words.get(0).key().isEmpty()
                        && (words.get(1).key().length() > 2 || words.get(1).is("cp"))
                ? NotationTable.SPELLINGS.get(words.get(0).key() + words.get(1).key())
                : null;
    }

    Optional<Match> match(Words record) {
        Deque<Field> fields = new ArrayDeque<>();
        if (!fits(record, 0, 0, fields)) {
            return Optional.empty();
        }
        RecordType type = fields.stream()
                .filter(field -> field.slot() == Slot.TYPE)
                .map(field -> Objects.requireNonNull(spelt(field.words())))
                .findFirst()
                .orElse(types.iterator().next());
        return Optional.of(new Match(type, List.copyOf(fields)));
    }

    private boolean fits(Words record, int index, int at, Deque<Field> fields) {
        List<Token> tokens = record.tokens();
        if (index == elements.size()) {
            return at == tokens.size();
        }
        Element element = elements.get(index);
        Slot slot = element.slot();
        int left = tokens.size() - at;
        // The shortest rest leaves the most to the words of the form; of two keywords the longer counts.
        boolean open = slot == Slot.REST || slot == Slot.VALUES || slot == Slot.LIST;
        int most = Math.min(left, longest(slot));
        if (open && element.optional() && fits(record, index + 1, at, fields)) {
            return true;
        }
        for (int step = 0; step <= most; step++) {
            int count = open ? step : most - step;
            List<Token> words = tokens.subList(at, at + count);
            if (takes(element, words, record, at) && fits(record, index + 1, at + count, fields)) {
                if (slot != null) {
                    fields.addFirst(new Field(slot, words));
                }
                return true;
            }
        }
        return !open && element.optional() && fits(record, index + 1, at, fields);
    }

    private static int longest(@Nullable Slot slot) {
        return slot == null
                ? 1
                : switch (slot) {
                    case LSN, BARE, LABELLEDVALUES, INSERTS, DELETES -> 0;
                    case TYPE -> 2;
                    case REDO, UNDO -> ItemAssignment.MOST_WORDS;
                    case VALUES, REST, LIST -> Integer.MAX_VALUE;
                    default -> 1;
                };
    }

    private boolean takes(Element element, List<Token> words, Words record, int at) {
        Slot slot = element.slot();
        if (words.isEmpty()) {
            return slot == Slot.LIST
                    || (longest(slot) == 0
                            && (slot != Slot.LSN || record.numbered())
                            && (slot != Slot.LABELLEDVALUES || record.labelledValues()));
        }
        Token word = words.get(0);
        return slot == null
                ? element.words().contains(word.key()) && !startsALongerKeyword(record, at)
                : switch (slot) {
                    case TYPE ->
                        types.contains(spelt(words)) && (words.size() == 2 || !startsALongerKeyword(record, at));
                    case TXN -> isTransaction(word, record, at);
                    case T -> word.looksLikeTransaction();
                    case WHO ->
                        word.looksLikeTransaction()
                                || (record.enclosed() && isTransaction(word, record, at) && spelt(words) == null);
                    case P -> word.looksLikePage();
                    case NAME -> word.isWord();
                    case BLOCK, OFFSET -> word.isNumber();
                    case PREV, UNDOES, UNDONEXT -> word.isLsn() || word.isNull();
                    case NONE -> word.isNull();
                    case REDO, UNDO -> ItemAssignment.of(words).isPresent();
                    case VALUES, REST, LIST -> true;
                    default -> !word.is("=");
                };
    }

    private boolean isTransaction(Token word, Words record, int at) {
        // In <UPDTE, T1, X, 5>, the first word is none.
        boolean nextIs =
                at + 1 < record.tokens().size() && record.tokens().get(at + 1).looksLikeTransaction();
        return word.quoted()
                || word.looksLikeTransaction()
                || !(word.is("=") || word.isNull() || nextIs || startsALongerKeyword(record, at));
    }

    /** In "END CKPT", END is no keyword by itself. */
    private boolean startsALongerKeyword(Words record, int at) {
        RecordType longer =
                at + 2 > record.tokens().size() ? null : spelt(record.tokens().subList(at, at + 2));
        return longer != null && !types.contains(longer);
    }
}
