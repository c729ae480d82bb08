package crashlab.writtenlogs.notation;

import crashlab.replay.method.RecordType;
import crashlab.replay.text.InputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Reads the words of one record by the first form that fits them. */
record RecordGrammar(Spellings names) {

    /** A record without its LSN. It may lack its transaction, which a table has in another column. */
    Draft read(int line, List<Token> tokens, boolean enclosed, boolean numbered) {
        // The tables of a checkpoint have labels of their own.
        boolean tables =
                CheckpointTables.withLabelsJoined(tokens).stream().skip(1).anyMatch(CheckpointTables::isLabel);
        Optional<RecordForm.Match> checkpoint = tables
                ? match(new RecordForm.Words(tokens, enclosed, numbered, false))
                        .filter(it -> it.type().isCheckpoint())
                : Optional.empty();
        LabelledFields labelled = LabelledFields.of(checkpoint.isPresent() ? List.of() : tokens);
        RecordForm.Match match = checkpoint
                .or(() -> match(new RecordForm.Words(labelled.rest(), enclosed, numbered, labelled.hasValues())))
                .orElseThrow(
                        () -> new InputException(Token.cite(Token.join(tokens)) + " is no record that Crashlab knows"));
        Draft draft = new Draft(line, match.type());
        draft.foreign = enclosed || !tokens.get(0).text().equals(match.type().name());
        List<Token> rest = new ArrayList<>();
        match.fields().forEach(field -> fill(draft, field, rest));
        if (draft.type.isCheckpoint()) {
            readCheckpoint(rest, draft, enclosed);
            return draft;
        }
        labelled.fill(draft, names);
        if (draft.type == RecordType.OPEND && !draft.operation.isEmpty()) {
            readUndo(rest, draft);
        } else if (draft.type.isChange()) {
            draft.operands = operands(rest, draft);
        } else if (draft.type != RecordType.READ) {
            rest.stream().filter(word -> !word.isNull()).findFirst().ifPresent(word -> {
                throw new InputException(
                        Token.cite(word.text()) + " has no place after " + draft.type + " " + draft.txn);
            });
        }
        return draft;
    }

    private static Optional<RecordForm.Match> match(RecordForm.Words words) {
        for (RecordForm form : NotationTable.FORMS) {
            Optional<RecordForm.Match> match = form.match(words);
            if (match.isPresent()) {
                return match;
            }
        }
        return Optional.empty();
    }

    private void fill(Draft draft, RecordForm.Field field, List<Token> rest) {
        List<Token> words = field.words();
        switch (field.slot()) {
            case LSN, TYPE, NONE, LABELLEDVALUES -> {}
            case BARE -> draft.bare = true;
            case INSERTS -> draft.inserts = true;
            case DELETES -> draft.deletes = true;
            case TXN, T, WHO -> draft.txn = names.txn(words.get(0));
            case OPERATION -> draft.operation = names.item(words.get(0));
            case OLD -> draft.before = words.get(0).value();
            case NEW -> draft.after = words.get(0).value();
            case PREV ->
                draft.prev = draft.type.isCheckpoint() ? null : words.get(0).lsn();
            case UNDOES -> draft.undoes = words.get(0).lsn();
            case UNDONEXT ->
                draft.undoNext = draft.type == RecordType.CLR ? words.get(0).lsn() : null;
            case P -> rest.add(0, words.get(0));
            case FILE -> rest.add(Token.of(words.get(0).text().replaceFirst("(?i)\\.tbl$", ""), true, " "));
            // A file, a block and an offset together name one item.
            case BLOCK, OFFSET ->
                rest.set(0, Token.of(rest.get(0).text() + "_" + words.get(0).text(), true, " "));
            case REDO, UNDO ->
                assign(draft, ItemAssignment.of(words).orElseThrow(), field.slot() == RecordForm.Slot.REDO);
            default -> rest.addAll(words);
        }
    }

    void assign(Draft draft, ItemAssignment statement, boolean redo) {
        String item = names.item(statement.item());
        if (draft.item != null && !draft.item.equals(item)) {
            throw new InputException("the record changes both " + draft.item + " and " + item);
        }
        draft.item = item;
        if (redo) {
            draft.after = statement.value();
            draft.amount = statement.amount();
        } else {
            draft.before = statement.value();
        }
    }

    private static List<Token> operands(List<Token> words, Draft draft) {
        if (words.size() > 1 && words.get(0).is("page") && isNameAfterPage(words)) {
            words.remove(0);
        }
        // A form may be printed with the words "old, new" or with dots, where an exercise needs no values.
        int last = words.size() - 1;
        if (last > 1
                && NotationTable.LABELS.get(words.get(last - 1).key()) == Column.BEFORE
                && NotationTable.LABELS.get(words.get(last).key()) == Column.AFTER
                && draft.foreign) {
            words.subList(last - 1, last + 1).clear();
        }
        words.removeIf(word -> !word.quoted() && word.folded().equals("..."));
        for (int at = 1; at < words.size(); at++) {
            if (words.get(at).is("=") && (at == 1 || words.get(words.size() - 1).follows("→"))) {
                words.remove(at);
            } else if (words.get(at).is("=")) {
                String label = words.get(at - 1).text();
                throw new InputException(Token.cite(label + "=") + " is not known; use prev=, undoes= or undoNext=");
            }
        }
        return words;
    }

    private static boolean isNameAfterPage(List<Token> words) {
        Token name = words.get(1);
        return name.gap().isBlank()
                && (name.isWord() || words.size() == 2 || words.get(2).follows(",:("));
    }

    void readCheckpoint(List<Token> allWords, Draft draft, boolean enclosed) {
        List<Token> words = CheckpointTables.withLabelsJoined(allWords);
        if (words.stream().anyMatch(CheckpointTables::isLabel)) {
            new CheckpointTables(names).read(words, draft);
            return;
        }
        List<Token> listed = words.stream()
                .filter(word -> !word.isNull()
                        && !word.is("=", "active", "and", "record")
                        && !(word.is("0") && draft.foreign && !enclosed))
                .toList();
        if (!listed.isEmpty() && (draft.type == RecordType.END_CHECKPOINT || draft.type == RecordType.END_CKPT)) {
            throw new InputException("expected txns={T1:running:20} dpt={P1:10}, but found "
                    + Token.cite(listed.get(0).text()));
        }
        for (Token word : listed) {
            // A sentence may begin with "Checkpoint" too.
            boolean plainWord = !word.quoted() && word.text().matches("\\p{L}{2,}") && !names.isTransaction(word);
            if (word.looksLikePage() || (plainWord && draft.foreign && !enclosed)) {
                throw new InputException(
                        "the checkpoint lists " + Token.cite(word.text()) + ", which is no transaction");
            }
        }
        if (!listed.isEmpty()) {
            draft.active = listed.stream().map(names::txn).distinct().toList();
            draft.type = draft.type == RecordType.BEGIN_CHECKPOINT ? RecordType.START_CKPT : draft.type;
        }
    }

    void readUndo(List<Token> words, Draft draft) {
        words.removeIf(word -> word.is("="));
        if (!words.isEmpty() && words.get(0).is("undo")) {
            words.remove(0);
        }
        // The textbook's (C, +100).
        if (words.size() == 2 && !words.get(1).quoted() && words.get(1).text().matches("[+-][0-9]+")) {
            words.add(0, Token.of("add"));
        }
        if (words.size() < 2) {
            throw new InputException("OPEND needs the operation's undo, as in undo=add(a,-5)");
        }
        List<String> undo =
                new ArrayList<>(List.of(words.get(0).text().toLowerCase(Locale.ROOT), names.item(words.get(1))));
        words.stream().skip(2).forEach(word -> undo.add(word.text().replaceFirst("^\\+(?=[0-9])", "")));
        draft.undo = List.copyOf(undo);
    }
}
