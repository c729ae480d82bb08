package crashlab.document;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A document under way, in no particular format. All of its strings are text, never markup. */
public final class Document {
    private final List<DocBlock> blocks = new ArrayList<>();

    /** Level 1 is a title; 2 and 3 are below it. */
    public Document heading(int level, String text) {
        return add(new DocBlock.Heading(level, text));
    }

    public Document paragraph(String text) {
        return add(new DocBlock.Paragraph(text));
    }

    /** A table that shows its header even if it has no rows. */
    public Document grid(List<List<String>> rows, String... columns) {
        return add(new DocBlock.Grid(List.of(columns), rows, false));
    }

    /** A table with a row for each element, or a word to say that there is none. */
    public <T> Document table(Collection<T> elements, Function<T, List<String>> row, String... columns) {
        return elements.isEmpty()
                ? paragraph("(none)")
                : grid(elements.stream().map(row).toList(), columns);
    }

    /** The same with a row for each entry. */
    public <K, V extends @Nullable Object> Document table(
            Map<K, V> entries, BiFunction<K, V, List<String>> row, String... columns) {
        return table(entries.entrySet(), entry -> row.apply(entry.getKey(), entry.getValue()), columns);
    }

    /** A table of sentences, numbered from 1. */
    public Document steps(List<String> sentences) {
        List<Integer> numbers =
                IntStream.rangeClosed(1, sentences.size()).boxed().toList();
        return table(numbers, number -> List.of(number.toString(), sentences.get(number - 1)), "Step", "What happens");
    }

    /** A table to fill in by hand. */
    public Document blanks(List<List<String>> rows, List<String> columns) {
        return add(new DocBlock.Grid(columns, rows, true));
    }

    public Document nameLine() {
        return add(new DocBlock.NameLine());
    }

    /** Adds the other's content, on one page if it fits on one. */
    public Document together(Document other) {
        return add(new DocBlock.Group(List.copyOf(other.blocks), false));
    }

    /** Adds the other's narrow tables in a row. */
    public Document sideBySide(Document other) {
        return add(new DocBlock.Group(List.copyOf(other.blocks), true));
    }

    /** The blocks as maps, lists and strings, for a page's script to show. */
    public List<Map<String, Object>> data() {
        return DocBlock.flat(blocks).stream().map(Document::data).toList();
    }

    private static Map<String, Object> data(DocBlock block) {
        if (block instanceof DocBlock.Grid grid) {
            return Map.of("columns", grid.columns(), "rows", grid.rows());
        }
        return block instanceof DocBlock.Heading heading
                ? Map.of("heading", heading.text())
                : Map.of("text", ((DocBlock.Paragraph) block).text());
    }

    public Document append(Document other) {
        blocks.addAll(other.blocks);
        return this;
    }

    public boolean isEmpty() {
        return blocks.isEmpty();
    }

    public String plainText() {
        return PlainDocument.of(DocBlock.flat(blocks));
    }

    public String markdown() {
        return MarkdownDocument.of(DocBlock.flat(blocks));
    }

    public String latex() {
        return LatexDocument.of(blocks);
    }

    private Document add(DocBlock block) {
        blocks.add(block);
        return this;
    }
}
