package crashlab.writtenlogs.notation;

import crashlab.engine.Lsn;
import crashlab.replay.method.RecordType;
import crashlab.replay.method.RecoveryMethod;
import crashlab.replay.text.InputException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gives the words of a record their meaning under one method, and refuses records that it never writes. */
final class Operands {
    /** The value of an item before it is inserted, and after it is deleted. */
    private static final String ABSENT = "absent";

    private final RecoveryMethod method;
    private final boolean paged;
    private final Spellings names;
    private @Nullable Draft begin;

    Operands(RecoveryMethod method, Spellings names) {
        this.method = method;
        this.paged = method.notation().namesPages();
        this.names = names;
    }

    void bind(Draft draft) {
        if (draft.bare
                && draft.operands.size() == 2
                && draft.after == null
                && method.policy().repeatsHistory()) {
            draft.type = RecordType.CLR;
        }
        if (draft.type != RecordType.CLR && (draft.undoes != null || draft.undoNext != null)) {
            throw new InputException("only a CLR has undoes= and undoNext=");
        }
        if (method.chainsRecords()) {
            bindAries(draft);
        } else {
            bindClassic(draft);
        }
        if (draft.soleValue != null) {
            boolean old = draft.type == RecordType.UPDATE && method.policy().forces();
            draft.require(
                    draft.type == RecordType.CLR || method.policy().logsOneValue(),
                    () -> "under " + method + ", an update has an old value and a new one, but here is only "
                            + Token.cite(String.valueOf(draft.soleValue)));
            draft.before = old ? draft.soleValue : draft.before;
            draft.after = old ? draft.after : draft.soleValue;
            draft.item = draft.item == null ? "" : draft.item;
        }
        draft.before = draft.inserts && draft.before == null && (draft.after != null || !paged) ? ABSENT : draft.before;
        draft.after = draft.deletes && draft.after == null && (draft.before != null || !paged) ? ABSENT : draft.after;
    }

    DiskLine disk(int line, List<Token> words) {
        String example = paged ? "disk P1 pageLSN=20 a=5" : "disk a=5 b=7";
        List<Token> rest = Thousands.joined(words);
        if (!paged
                && rest.size() > 1
                && rest.get(0).looksLikePage()
                && !rest.get(1).is("=")) {
            return itemsOfPage(pageOnDisk(line, rest, true, "disk P1 pageLSN=20 @0=5"));
        }
        return pageOnDisk(line, rest, paged, example);
    }

    /** A classic method's scenario has pages too. */
    private static DiskLine itemsOfPage(DiskLine page) {
        Map<String, String> values = new LinkedHashMap<>();
        page.values().forEach((item, value) -> values.put(ItemValues.label(page.page(), item), value));
        return new DiskLine(page.line(), "", null, values);
    }

    private DiskLine pageOnDisk(int line, List<Token> rest, boolean paged, String example) {
        String page = "";
        Map<String, String> values = new LinkedHashMap<>();
        if (paged && !rest.isEmpty() && !rest.get(0).is("pagelsn")) {
            page = names.page(rest.remove(0));
            if (rest.size() > 1 && rest.get(0).is("=")) {
                Optional.ofNullable(rest.get(1).value()).ifPresent(value -> values.put("", value));
                rest.subList(0, 2).clear();
            }
        }
        Lsn pageLsn = null;
        for (int at = 0; at < rest.size() || at == 0; at += 3) {
            if (paged && !page.isEmpty() && rest.isEmpty()) {
                break;
            }
            if (at + 2 >= rest.size()
                    || !rest.get(at + 1).is("=")
                    || (paged ? page.isEmpty() : rest.get(at).is("pagelsn"))) {
                throw new InputException("expected a line such as: " + example);
            }
            String value = rest.get(at + 2).value();
            if (rest.get(at).is("pagelsn") && pageLsn == null) {
                pageLsn = rest.get(at + 2).lsn();
            } else if (rest.get(at).is("pagelsn")
                    || (value != null && values.put(names.item(rest.get(at)), value) != null)) {
                throw new InputException(Token.cite(rest.get(at).text()) + " stands twice");
            }
        }
        return new DiskLine(line, page, pageLsn, values);
    }

    private void bindAries(Draft draft) {
        if (draft.type.isCheckpoint()) {
            bindCheckpoint(draft);
        } else if (draft.type.isOperation()) {
            throw foreign(draft.type.toString());
        } else if (draft.type.isChange()) {
            bindPageChange(draft, draft.operands);
        }
    }

    /** A checkpoint in one record has its tables as of that record. Those of a BEGIN go to its END. */
    private void bindCheckpoint(Draft draft) {
        if (!draft.active.isEmpty() && draft.transactions == null) {
            draft.transactions = draft.active.stream()
                    .map(txn -> new Draft.TxnRow(txn, null, null))
                    .toList();
        }
        boolean begins = draft.type == RecordType.BEGIN_CHECKPOINT || draft.type == RecordType.START_CKPT;
        draft.type = begins ? RecordType.BEGIN_CHECKPOINT : RecordType.END_CHECKPOINT;
        if (!begins && begin != null) {
            draft.transactions = draft.transactions == null ? begin.transactions : draft.transactions;
            draft.dirtyPages = draft.dirtyPages == null ? begin.dirtyPages : draft.dirtyPages;
        }
        begin = begins ? draft : null;
    }

    private void bindPageChange(Draft draft, List<Token> allWords) {
        // A page that stood elsewhere in the record leaves these words to the item and its values.
        List<Token> words = draft.page.isEmpty()
                        || allWords.isEmpty()
                        || names.page(allWords.get(0)).equals(draft.page)
                ? allWords
                : Stream.concat(Stream.of(Token.of(draft.page, true, " ")), allWords.stream())
                        .toList();
        boolean clr = draft.type == RecordType.CLR;
        int count = words.size();
        if (count > 5
                || (count == 5 && !(words.get(1).isNumber() && words.get(2).isNumber()))) {
            throw new InputException("too many words; expected " + (clr ? "CLR T1 P1 a 0" : "UPDATE T1 P1 a 0 5")
                    + ", with quotes around a value that has spaces");
        }
        if (count > 0) {
            draft.page = names.page(words.get(0));
        }
        // Values without an item are those of the whole page: UPDATE T1 A 3 8, and its CLR T1 A 3.
        boolean wholePage = clr ? count == 2 && draft.bare : count == 3;
        if (wholePage
                && !clr
                && !draft.bare
                && words.get(1).text().matches("\\p{L}.*")
                && words.get(1).value() != null
                && words.get(2).isNumber()) {
            throw new InputException(Token.cite(words.get(1).text())
                    + " has only one value; give the old and the new, with ? for one that is not known");
        }
        if (count > 1 && !wholePage && words.get(1).value() != null) {
            draft.item = names.item(words.get(1));
        }
        if (count > 2 || wholePage) {
            draft.after = words.get(count - 1).value();
            draft.before = clr ? null : words.get(count - 2).value();
            draft.valuesByOrder = !clr && isByOrder(draft, words);
        }
        if (draft.page.isEmpty() && draft.item != null) {
            draft.page = names.page(Token.of(draft.item, true, " "));
            draft.item = null;
        }
        if (draft.item == null && (draft.before != null || draft.after != null)) {
            draft.item = "";
        }
        if (!clr && draft.page.isEmpty()) {
            throw new InputException("UPDATE needs a page, as in UPDATE " + draft.txn + " P1");
        }
    }

    private void bindClassic(Draft draft) {
        if (draft.prev != null || draft.undoes != null || draft.undoNext != null) {
            throw foreign("prev=, undoes= or undoNext=");
        } else if (draft.dirtyPages != null) {
            throw foreign("a dirty page table");
        } else if (draft.transactions != null) {
            draft.active = draft.transactions.stream().map(Draft.TxnRow::txn).toList();
            draft.transactions = null;
            bindClassic(draft);
        } else if (draft.type == RecordType.END
                || (draft.type == RecordType.CLR && !method.policy().repeatsHistory())
                || (draft.type.isOperation() && !method.policy().hasOperations())) {
            throw foreign(draft.type.toString());
        } else if (draft.type == RecordType.BEGIN_CHECKPOINT) {
            draft.type = RecordType.START_CKPT;
        } else if (draft.type == RecordType.END_CHECKPOINT) {
            draft.type = RecordType.END_CKPT;
        } else if (draft.type.isChange()) {
            bindItemChange(draft, draft.operands);
        }
    }

    private void bindItemChange(Draft draft, List<Token> allWords) {
        boolean clr = draft.type == RecordType.CLR;
        List<Token> words = new ArrayList<>(allWords);
        // An item on a page is named by both.
        if (words.size() > 2
                && words.get(0).looksLikePage()
                && (words.get(1).text().startsWith("@")
                        || (words.size() > 3 && words.get(1).isWord()))) {
            draft.page = names.page(words.remove(0));
        }
        if (!words.isEmpty() && draft.item == null) {
            draft.item = names.item(words.remove(0));
        }
        if (!draft.page.isEmpty()) {
            draft.item = names.item(Token.of(ItemValues.label(draft.page, draft.item), true, " "));
            draft.page = "";
        }
        int count = words.size();
        boolean stated = allWords.isEmpty()
                || draft.before != null
                || draft.after != null
                || draft.soleValue != null
                || draft.inserts
                || draft.deletes;
        boolean fits = count == 0 ? stated : count == 1 ? clr || method.policy().logsOneValue() : count == 2 && !clr;
        if (!fits || draft.item == null) {
            String found = Token.asTyped(words).replaceFirst("^[ ,;:]+", "");
            throw new InputException("under " + method + ", expected "
                    + (clr
                            ? "an item and its value"
                            : method.policy().logsOneValue()
                                    ? "an item and its " + (method.policy().forces() ? "old" : "new") + " value"
                                    : "an item, its old value and its new one")
                    + (count == 0 ? "" : ", but after the item stands " + Token.cite(found)));
        }
        if (count > 0) {
            boolean onlyOld = count == 1 && method.policy().forces();
            draft.before = count == 2 || onlyOld ? words.get(0).value() : null;
            draft.after = onlyOld ? null : words.get(count - 1).value();
            draft.valuesByOrder = count == 2 && isByOrder(draft, words);
        }
    }

    /** An arrow tells the order; so does a question mark for the value that the method does not log. */
    private static boolean isByOrder(Draft draft, List<Token> words) {
        return !words.get(words.size() - 1).follows("→") && draft.before != null && draft.after != null;
    }

    private InputException foreign(String what) {
        return new InputException(what + " has no place in a log of " + method + "; is the algorithm right?");
    }
}
