package crashlab.writtenlogs.notation;

import crashlab.engine.Lsn;
import crashlab.replay.text.InputException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A table's header row, and the reading of the rows below it. */
final class TableLayout {
    private static final int MAX_HEADER = 1_000;
    private static final Pattern THOUSANDS = Pattern.compile("[0-9]{1,3}(?:,[0-9]{3}){1,4}");

    private final TableRows rows;
    private final List<String> headings;
    private final Map<Column, Integer> positions = new EnumMap<>(Column.class);
    private final List<String> unread = new ArrayList<>();
    private @Nullable String twice;

    private TableLayout(TableRows rows, List<String> headings) {
        this.rows = rows;
        this.headings = headings;
        // A column of row numbers gives way to one that is called LSN.
        boolean hasLsn = headings.stream().anyMatch(heading -> heading.equalsIgnoreCase("lsn"));
        for (int index = 0; index < headings.size(); index++) {
            String heading = headings.get(index);
            Optional<Column> column = Column.headed(heading)
                    .filter(found -> found != Column.LSN || !hasLsn || heading.equalsIgnoreCase("lsn"));
            if (column.isPresent() && positions.putIfAbsent(column.get(), index) != null) {
                twice = heading;
            } else if (column.isEmpty() && !heading.isEmpty()) {
                unread.add(heading);
            }
        }
    }

    /** The table that this line heads, if it is a header row. */
    static Optional<TableLayout> headedBy(String line) {
        if (line.length() > MAX_HEADER) {
            return Optional.empty();
        }
        for (TableRows rows : TableRows.values()) {
            TableLayout table;
            try {
                table = new TableLayout(rows, rows.cells(line));
            } catch (InputException notThisKind) {
                continue;
            }
            if (table.isHeader()) {
                if (table.twice != null) {
                    throw new InputException(
                            "the column " + Token.cite(table.twice) + " means the same as an earlier one");
                }
                return Optional.of(table);
            }
        }
        return Optional.empty();
    }

    private boolean isHeader() {
        // Under "LSN  Record", lines split at spaces are ordinary records; and a sentence is no header.
        boolean enough = rows.isSpaced() ? positions.size() > 2 && unread.size() < 2 : positions.size() > 1;
        return enough
                && positions.containsKey(Column.TYPE)
                && headings.stream().noneMatch(heading -> heading.matches("[tT]?[0-9]+"));
    }

    List<String> unreadColumns() {
        return unread;
    }

    List<String> cells(String line) {
        return rows.cells(line);
    }

    boolean repeatsHeader(List<String> cells) {
        return cells.equals(headings);
    }

    String typeOf(List<String> cells) {
        return cell(cells, Column.TYPE).map(Token::text).orElse("");
    }

    Draft read(int line, List<String> cells, Spellings names) {
        if (cells.stream().skip(headings.size()).anyMatch(cell -> !cell.isEmpty())) {
            throw new InputException("the row has more cells than the header's " + headings.size()
                    + "; put quotes around a cell that holds the separator");
        }
        List<Tokenizer.Group> type = Tokenizer.groups(typeOf(cells));
        if (type.size() != 1) {
            throw new InputException("the row needs one record type, such as UPDATE or COMMIT");
        }
        List<Token> words = type.get(0).tokens();
        Draft draft = (words.size() == 1 ? Keywords.letter(words.get(0)) : Optional.<RecordType>empty())
                .map(letter -> new Draft(line, letter))
                .orElseGet(() ->
                        new RecordGrammar(names).read(line, words, type.get(0).bracketed()));
        lsn(cells, Column.LSN).ifPresent(lsn -> draft.lsn = lsn);
        if (draft.type.isCheckpoint()) {
            readCheckpoint(cells, draft, names);
            return draft;
        }
        stated(cells, Column.TXN).map(names::txn).ifPresent(txn -> {
            draft.require(
                    draft.txn.isEmpty() || draft.txn.equals(txn),
                    () -> "the row names both " + draft.txn + " and " + txn);
            draft.txn = txn;
        });
        lsn(cells, Column.PREV).ifPresent(lsn -> draft.prev = lsn);
        lsn(cells, Column.UNDOES).filter(lsn -> !lsn.isNone()).ifPresent(lsn -> draft.undoes = lsn);
        lsn(cells, Column.UNDO_NEXT)
                .filter(lsn -> draft.type == RecordType.CLR || lsn.value() > 0)
                .ifPresent(lsn -> draft.undoNext = lsn);
        if (draft.type.isChange()) {
            stated(cells, Column.PAGE).ifPresent(page -> draft.page = names.page(page));
            stated(cells, Column.ITEM).ifPresent(item -> draft.item = names.item(item));
            stated(cells, Column.BEFORE).ifPresent(value -> draft.before = value.text());
            stated(cells, Column.AFTER).ifPresent(value -> draft.after = value.text());
        }
        return draft;
    }

    private void readCheckpoint(List<String> cells, Draft draft, Spellings names) {
        CheckpointTables tables = new CheckpointTables(names);
        if (draft.type == RecordType.CHECKPOINT || draft.type == RecordType.START_CKPT) {
            stated(cells, Column.TXN)
                    .ifPresent(list -> draft.active = Tokenizer.tokens(list.text()).stream()
                            .map(names::txn)
                            .toList());
        }
        if (draft.type != RecordType.BEGIN_CHECKPOINT && draft.type != RecordType.START_CKPT) {
            stated(cells, Column.TRANSACTIONS)
                    .ifPresent(cell -> draft.transactions = tables.transactions(Tokenizer.tokens(cell.text())));
            stated(cells, Column.DIRTY_PAGES)
                    .ifPresent(cell -> draft.dirtyPages = tables.dirtyPages(Tokenizer.tokens(cell.text())));
            draft.type =
                    draft.transactions != null || draft.dirtyPages != null ? RecordType.END_CHECKPOINT : draft.type;
        }
    }

    private Optional<Lsn> lsn(List<String> cells, Column column) {
        return cell(cells, column)
                .filter(cell -> !cell.is("?"))
                .map(cell -> THOUSANDS.matcher(cell.text()).matches()
                        ? new Token(cell.text().replace(",", ""), false)
                        : cell)
                .map(Token::lsn);
    }

    private Optional<Token> stated(List<String> cells, Column column) {
        return cell(cells, column).filter(cell -> cell.value() != null);
    }

    private Optional<Token> cell(List<String> cells, Column column) {
        return Optional.ofNullable(positions.get(column))
                .filter(index -> index < cells.size() && !cells.get(index).isEmpty())
                .map(index -> new Token(cells.get(index), false));
    }
}
