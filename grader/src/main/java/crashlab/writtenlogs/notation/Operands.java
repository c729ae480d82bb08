package crashlab.writtenlogs.notation;

import crashlab.engine.Lsn;
import crashlab.replay.method.RecoveryMethod;
import crashlab.replay.text.InputException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Gives the words of a record their meaning under one method, and refuses records that it never writes. */
final class Operands {
    private final RecoveryMethod method;
    private final Spellings names;

    Operands(RecoveryMethod method, Spellings names) {
        this.method = method;
        this.names = names;
    }

    void bind(Draft draft) {
        if (draft.bare && draft.operands.size() == 2 && method.policy().repeatsHistory()) {
            draft.type = RecordType.CLR;
        }
        if (draft.type != RecordType.CLR && (draft.undoes != null || draft.undoNext != null)) {
            throw new InputException("only a CLR has undoes= and undoNext=");
        }
        if (method.isClassic()) {
            bindClassic(draft);
        } else {
            bindAries(draft);
        }
    }

    DiskLine disk(int line, List<Token> words) {
        boolean paged = !method.isClassic();
        String example = paged ? "disk P1 pageLSN=20 a=5" : "disk a=5 b=7";
        List<Token> rest = new ArrayList<>(words);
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
        if (draft.type == RecordType.END_CKPT) {
            draft.type = RecordType.END_CHECKPOINT;
        } else if (draft.type == RecordType.START_CKPT && draft.active.isEmpty()) {
            draft.type = RecordType.BEGIN_CHECKPOINT;
        } else if (draft.type == RecordType.CHECKPOINT || draft.type == RecordType.START_CKPT) {
            throw new InputException(
                    "an " + method + " checkpoint is BEGIN_CHECKPOINT, then END_CHECKPOINT txns={...} dpt={...}");
        } else if (draft.type.isOperation()) {
            throw foreign(draft.type.toString());
        } else if (draft.type.isChange()) {
            bindPageChange(draft, draft.operands);
        }
    }

    private void bindPageChange(Draft draft, List<Token> words) {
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
        }
        if (draft.page.isEmpty() && draft.item != null) {
            draft.page = names.page(new Token(draft.item, true));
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
        if (draft.prev != null || draft.undoes != null || draft.undoNext != null || !draft.page.isEmpty()) {
            throw foreign("a page, prev=, undoes= or undoNext=");
        } else if (draft.transactions != null || draft.dirtyPages != null) {
            throw foreign("a checkpoint with tables");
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

    private void bindItemChange(Draft draft, List<Token> words) {
        boolean clr = draft.type == RecordType.CLR;
        int count = words.size();
        boolean fits = count == 0
                ? draft.item != null
                : count == 2 ? clr || method.policy().logsOneValue() : count == 3 && !clr;
        if (!fits) {
            throw new InputException("under " + method + ", expected "
                    + (clr
                            ? "an item and its value, as in CLR T1 a 0"
                            : "an item, its old value and its new one, as in UPDATE T1 a 0 5"));
        }
        if (count > 0) {
            draft.item = names.item(words.get(0));
            boolean onlyOld = count == 2 && method.policy().forces();
            draft.before = count == 3 || onlyOld ? words.get(1).value() : null;
            draft.after = onlyOld ? null : words.get(count - 1).value();
        }
    }

    private InputException foreign(String what) {
        return new InputException(what + " has no place in a log of " + method + "; is the algorithm right?");
    }
}
