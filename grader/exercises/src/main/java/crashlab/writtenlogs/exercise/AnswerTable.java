package crashlab.writtenlogs.exercise;

import crashlab.document.Document;
import crashlab.engine.Lsn;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A table that a student fills in: its answers, and what to say of a wrong one. */
public final class AnswerTable {
    // More would not fit on a page with the question.
    private static final int MOST_BLANK_ROWS = 30;

    /** A column with no {@code rule} is given. One with no {@code choices} is typed in. */
    public record Heading(String name, String rule, List<String> choices) {
        public static Heading printed(String name) {
            return new Heading(name, "", List.of());
        }

        public static Heading typed(String name, String rule) {
            return new Heading(name, rule, List.of());
        }
    }

    /**
     * One cell's answer. A dash is none.
     *
     * @param appended whether it is the LSN of an appended record, which moves if those stand in another order
     */
    public record Answer(String text, String hint, List<String> alsoRight, boolean appended) {
        public static Answer of(Object text, String hint) {
            return new Answer(text.toString(), hint, List.of(), false);
        }

        public static Answer printed(Object text) {
            return of(text, "");
        }
    }

    /**
     * One row's answers.
     *
     * @param phase with {@code focus}, the step of the trace that shows it; empty for any phase
     * @param after in a list, the positions of the rows that must stand above it
     */
    public record AnswerRow(List<Answer> answers, String phase, Lsn focus, List<Integer> after) {}

    final List<Heading> headings;
    final List<AnswerRow> rows = new ArrayList<>();
    final String orderRule;
    private final int room;

    private AnswerTable(List<Heading> headings, String orderRule, int room) {
        this.headings = headings;
        this.orderRule = orderRule;
        this.room = room;
    }

    /** A table whose rows are given, and only their cells are asked for. */
    public static AnswerTable fixed(Heading... headings) {
        return new AnswerTable(List.of(headings), "", 0);
    }

    /** A list that the student draws up. Its {@code room} on paper should follow from the log, not from the answer. */
    public static AnswerTable list(String orderRule, int room, Heading... headings) {
        return new AnswerTable(List.of(headings), orderRule, room);
    }

    /** Each item's value when recovery is complete. {@code hint} says where to look for an item. */
    public static AnswerTable finalValues(
            String rule, Map<String, @Nullable String> items, UnaryOperator<String> hint) {
        AnswerTable table = fixed(Heading.printed("Item"), Heading.typed("Value", rule));
        items.forEach((item, value) -> table.add(
                "Done",
                Lsn.NONE,
                Answer.printed(item),
                Answer.of(
                        Objects.toString(value, "?"),
                        hint.apply(item) + " Write ? if the log does not tell the value.")));
        return table;
    }

    public void add(String phase, Lsn focus, Answer... answers) {
        add(phase, focus, List.of(), answers);
    }

    public void add(String phase, Lsn focus, List<Integer> after, Answer... answers) {
        rows.add(new AnswerRow(List.of(answers), phase, focus, after));
    }

    boolean isList() {
        return !orderRule.isEmpty();
    }

    void blank(Document document) {
        List<List<String>> cells = isList()
                ? Collections.nCopies(
                        Math.max(rows.size(), Math.min(room, MOST_BLANK_ROWS)),
                        Collections.nCopies(headings.size(), ""))
                : rows.stream()
                        .map(row -> IntStream.range(0, headings.size())
                                .mapToObj(column -> headings.get(column).rule().isEmpty()
                                        ? row.answers().get(column).text()
                                        : "")
                                .toList())
                        .toList();
        document.blanks(cells, headings.stream().map(Heading::name).toList());
    }

    void filled(Document document) {
        document.table(
                rows,
                row -> row.answers().stream().map(Answer::text).toList(),
                headings.stream().map(Heading::name).toArray(String[]::new));
    }
}
