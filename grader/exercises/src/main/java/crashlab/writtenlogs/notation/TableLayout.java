package crashlab.writtenlogs.notation;

import static java.util.stream.Collectors.joining;

import crashlab.replay.method.RecordType;
import crashlab.replay.text.InputException;
import crashlab.replay.text.TextFiles;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiConsumer;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A table's header row, and the reading of the rows below it. */
final class TableLayout {
    private static final int MAX_HEADER = 1_000;
    private static final Pattern THOUSANDS = Pattern.compile("-?[0-9]{1,3}(?:,[0-9]{3}){1,4}");
    private static final Pattern TIME_OF_DAY = Pattern.compile("[0-9]{1,2}(?::[0-9]{2}){1,2}");
    private static final Pattern PAGE_AND_MORE =
            Pattern.compile("(?i)(?:page )?(p?[0-9]++|(?<=page )\\w++)((?:[ ,:(].*)?)");
    private static final Pattern SPACED_CELL = Pattern.compile("\\S++(?: \\S++)*+");

    private final TableRows rows;
    private final String header;
    private final List<String> headings;
    private final List<String> headingsBeside;
    private final Map<Column, Integer> positions = new EnumMap<>(Column.class);
    private final List<Integer> free = new ArrayList<>();
    private @Nullable String twice;

    private TableLayout(TableRows rows, String header) {
        this.rows = rows;
        this.header = header;
        List<String> all = rows == TableRows.SPACES ? withPairsJoined(rows.cells(header)) : rows.cells(header);
        // A spreadsheet may have a checkpoint's tables to the right of an empty column.
        int gap = IntStream.range(2, all.size())
                .filter(index -> all.get(index).isEmpty()
                        && SideTables.isHeader(String.join(" ", all.subList(index, all.size()))))
                .findFirst()
                .orElse(all.size());
        this.headings = all.subList(0, gap);
        this.headingsBeside = all.subList(gap, all.size());
        // A column of row numbers gives way to one that is called LSN, and one of entries to one of types.
        boolean hasType = headings.stream().anyMatch(heading -> heading.equalsIgnoreCase("type"));
        boolean hasLsn = headings.stream().anyMatch(heading -> heading.equalsIgnoreCase("lsn"));
        for (int index = 0; index < headings.size(); index++) {
            String heading = headings.get(index);
            Optional<Column> column = Column.headed(heading)
                    .filter(found -> found != Column.LSN || !hasLsn || heading.equalsIgnoreCase("lsn"))
                    .filter(found -> found != Column.TYPE || !hasType || heading.equalsIgnoreCase("type"));
            if (column.isEmpty()) {
                free.add(index);
            } else if (positions.putIfAbsent(column.get(), index) != null) {
                twice = heading;
            }
        }
    }

    /** The table that this line heads, if it is a header row. */
    static Optional<TableLayout> headedBy(String line) {
        if (line.length() > MAX_HEADER || line.strip().matches("[<\\[(⟨].*")) {
            return Optional.empty();
        }
        for (TableRows rows : TableRows.values()) {
            TableLayout table;
            try {
                table = new TableLayout(rows, line);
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

    private static List<String> withPairsJoined(List<String> words) {
        List<String> headings = new ArrayList<>();
        for (int at = 0; at < words.size(); at++) {
            boolean pair = at + 1 < words.size()
                    && Column.headed(words.get(at) + words.get(at + 1)).isPresent();
            headings.add(pair ? words.get(at) + " " + words.get(++at) : words.get(at));
        }
        return headings;
    }

    private boolean isHeader() {
        // Under "LSN  Record", lines split at spaces are ordinary records; and a sentence is no header.
        int most = rows == TableRows.SPACES ? 2 : positions.size();
        boolean enough = rows.isSpaced() ? positions.size() > 2 && free.size() < most : positions.size() > 1;
        return enough
                && positions.containsKey(Column.TYPE)
                && headings.stream().noneMatch(heading -> heading.matches("[tT]?[0-9]+"));
    }

    String headerBeside() {
        return String.join(" | ", headingsBeside);
    }

    /**
     * Whether a row that does not fit may be an ordinary record, as where spaces hide an empty cell, or cells are
     * merged.
     */
    boolean mayBeOrdinary(String line) {
        return rows.isSpaced() || cell(cells(line), Column.TYPE).isEmpty();
    }

    /** A row's own cells. */
    List<String> cells(String line) {
        List<String> cells = rows.cells(line);
        if (!headingsBeside.isEmpty()) {
            return cells.subList(0, Math.min(cells.size(), headings.size()));
        } else if (rows == TableRows.WIDE_SPACES && cells.size() < headings.size()) {
            return aligned(line).orElse(cells);
        }
        return cells;
    }

    /** What stands to the right of the log. */
    String beside(String line) {
        return headingsBeside.isEmpty()
                ? ""
                : rows.cells(line).stream()
                        .skip(headings.size())
                        .collect(joining(" "))
                        .strip();
    }

    /** The ways in which a row's words may fall into cells: as they are, or with the surplus in the record's cell. */
    List<List<String>> readings(String line) {
        List<String> words = TableRows.SPACES.cells(line);
        int surplus = words.size() - headings.size();
        if (!rows.isSpaced()
                || surplus <= 0
                || positions.size() + free.size()
                        > positions.keySet().stream()
                                .filter(column -> column.isPointer() || column == Column.LSN || column == Column.TYPE)
                                .count()) {
            return List.of(cells(line));
        }
        int type = Objects.requireNonNull(positions.get(Column.TYPE));
        List<String> merged = new ArrayList<>(words.subList(0, type));
        merged.add(String.join(" ", words.subList(type, type + surplus + 1)));
        merged.addAll(words.subList(type + surplus + 1, words.size()));
        return rows == TableRows.SPACES ? List.of(merged) : List.of(cells(line), merged);
    }

    /** Each cell under the heading with which it starts or ends, if all line up so. */
    private Optional<List<String>> aligned(String line) {
        List<MatchResult> above = SPACED_CELL.matcher(header).results().toList();
        List<String> cells = new ArrayList<>(Collections.nCopies(above.size(), ""));
        for (MatchResult cell : SPACED_CELL.matcher(line).results().toList()) {
            OptionalInt column = IntStream.range(0, above.size())
                    .filter(index -> above.get(index).start() == cell.start()
                            || above.get(index).end() == cell.end())
                    .findFirst();
            if (column.isEmpty()
                    || !cells.set(column.getAsInt(), TextFiles.plain(cell.group()))
                            .isEmpty()) {
                return Optional.empty();
            }
        }
        return Optional.of(cells);
    }

    /** Whether the line has about as many cells as the header. */
    boolean isRow(String line) {
        try {
            List<String> cells = rows.cells(line);
            return rows != TableRows.SPACES
                    && cells.size() >= headings.size() - 1
                    && cells.stream().filter(cell -> !cell.isEmpty()).count() > 1;
        } catch (InputException unclosed) {
            return true;
        }
    }

    boolean repeatsHeader(String line) {
        return line.strip().equals(header.strip());
    }

    /** {@code unread} hears the heading and the text of each cell that says nothing that a record can hold. */
    Draft read(int line, List<String> cells, Spellings names, BiConsumer<String, String> unread) {
        if (cells.stream().skip(headings.size()).anyMatch(cell -> !cell.isEmpty())) {
            throw new InputException("the row has more cells than the header's " + headings.size()
                    + "; put quotes around a cell that holds the separator");
        }
        Draft draft = record(line, cells, names);
        cell(cells, Column.LSN)
                .filter(cell -> !TIME_OF_DAY.matcher(cell.text()).matches())
                .map(Token::pointer)
                .ifPresent(lsn -> draft.lsn = lsn);
        if (draft.type.isCheckpoint()) {
            readCheckpoint(cells, draft, names, unread);
        } else {
            readOfTransaction(cells, draft, names, unread);
        }
        for (int index : free) {
            if (index < cells.size() && !new FreeCell(draft, names).reads(headings.get(index), cells.get(index))) {
                unread.accept(headings.get(index), cells.get(index));
            }
        }
        draft.requireNames();
        return draft;
    }

    private Draft record(int line, List<String> cells, Spellings names) {
        List<Tokenizer.Group> type =
                Tokenizer.groups(cell(cells, Column.TYPE).map(Token::text).orElse(""));
        if (type.size() != 1) {
            throw new InputException("the row needs one record type, such as UPDATE or COMMIT");
        }
        List<Token> words = new ArrayList<>(type.get(0).tokens());
        Optional<Token> txn = stated(cells, Column.TXN)
                .filter(cell -> Tokenizer.tokens(cell.text()).size() == 1);
        // In "write(A)" or "update P1", the second word is no transaction.
        if (txn.isPresent()
                && words.size() > 1
                && (RecordForm.spelt(words.subList(0, 1)) == RecordType.UPDATE
                        || words.get(0).is("w", "r", "read"))
                && words.stream()
                        .noneMatch(word -> word.looksLikeTransaction()
                                || word.text().equalsIgnoreCase(txn.get().text()))) {
            words.add(1, Token.of(names.txn(txn.get())));
        }
        return type.get(0).bracketed() && words.get(0).text().startsWith("#")
                ? Objects.requireNonNull(new RecordLine(names)
                        .read(line, Token.join(words))
                        .get(0)
                        .draft())
                : new RecordGrammar(names).read(line, words, type.get(0).bracketed(), false);
    }

    private void readOfTransaction(
            List<String> cells, Draft draft, Spellings names, BiConsumer<String, String> unread) {
        stated(cells, Column.TXN).map(names::txn).ifPresent(draft::nameTransaction);
        cell(cells, Column.PREV).map(Token::pointer).ifPresent(lsn -> draft.prev = lsn);
        cell(cells, Column.UNDOES)
                .map(Token::pointer)
                .filter(lsn -> !lsn.isNone())
                .ifPresent(lsn -> draft.undoes = lsn);
        cell(cells, Column.UNDO_NEXT)
                .map(Token::pointer)
                .filter(lsn -> draft.type == RecordType.CLR || lsn.value() > 0)
                .ifPresent(lsn -> draft.undoNext = lsn);
        if (!draft.type.isChange()) {
            return;
        }
        stated(cells, Column.PAGE).ifPresent(page -> {
            Matcher more = PAGE_AND_MORE.matcher(page.text());
            draft.page = names.page(more.matches() ? Token.of(more.group(1)) : page);
            if (more.matches() && !new FreeCell(draft, names).reads("details", more.group(2))) {
                unread.accept("page", page.text());
            }
        });
        stated(cells, Column.ITEM).ifPresent(item -> draft.item = names.item(item));
        for (Column column : List.of(Column.BEFORE, Column.AFTER)) {
            stated(cells, column).ifPresent(value -> {
                Optional<ItemAssignment> statement = value.text().contains("=")
                        ? ItemAssignment.of(Tokenizer.tokens(value.text()))
                        : Optional.empty();
                if (statement.isPresent() && draft.item == null) {
                    draft.item = names.item(statement.get().item());
                }
                if (statement
                        .filter(it -> names.item(it.item()).equals(draft.item))
                        .isPresent()) {
                    new RecordGrammar(names).assign(draft, statement.get(), column == Column.AFTER);
                } else if (column == Column.AFTER) {
                    draft.after = value.text();
                } else {
                    draft.before = value.text();
                }
            });
        }
        stated(cells, Column.VALUE).ifPresent(value -> {
            if (Tokenizer.tokens(value.text()).size() == 1) {
                draft.soleValue = value.text();
            } else if (!new FreeCell(draft, names).reads("value", value.text())) {
                unread.accept("value", value.text());
            }
        });
    }

    private void readCheckpoint(List<String> cells, Draft draft, Spellings names, BiConsumer<String, String> unread) {
        CheckpointTables tables = new CheckpointTables(names);
        stated(cells, Column.TRANSACTIONS)
                .ifPresent(cell -> draft.transactions = tables.transactions(Tokenizer.tokens(cell.text())));
        stated(cells, Column.DIRTY_PAGES)
                .ifPresent(cell -> draft.dirtyPages = tables.dirtyPages(Tokenizer.tokens(cell.text())));
        // A checkpoint has no use for these columns, so its list or its tables may stand in any of them.
        for (Column column : List.of(Column.TXN, Column.PAGE, Column.ITEM, Column.BEFORE, Column.AFTER, Column.VALUE)) {
            stated(cells, column)
                    .filter(cell -> !cell.is("0") && !new FreeCell(draft, names).reads("", cell.text()))
                    .ifPresent(cell ->
                            unread.accept(headings.get(Objects.requireNonNull(positions.get(column))), cell.text()));
        }
    }

    private Optional<Token> stated(List<String> cells, Column column) {
        return cell(cells, column).filter(cell -> cell.value() != null);
    }

    private Optional<Token> cell(List<String> cells, Column column) {
        return Optional.ofNullable(positions.get(column))
                .filter(index -> index < cells.size() && !cells.get(index).isEmpty())
                .map(cells::get)
                .map(cell -> Token.of(THOUSANDS.matcher(cell).matches() ? cell.replace(",", "") : cell));
    }
}
