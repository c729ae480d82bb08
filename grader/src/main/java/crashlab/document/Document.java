package crashlab.document;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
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
        return add(new DocBlock.Grid(List.of(columns), rows));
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
    public Document blanks(int rows, String... columns) {
        return grid(Collections.nCopies(rows, Collections.nCopies(columns.length, "")), columns);
    }

    public Document append(Document other) {
        blocks.addAll(other.blocks);
        return this;
    }

    public boolean isEmpty() {
        return blocks.isEmpty();
    }

    public String plainText() {
        return PlainDocument.of(blocks);
    }

    public String markdown() {
        return MarkdownDocument.of(blocks);
    }

    public String latex() {
        return LatexDocument.of(blocks);
    }

    private Document add(DocBlock block) {
        blocks.add(block);
        return this;
    }
}
