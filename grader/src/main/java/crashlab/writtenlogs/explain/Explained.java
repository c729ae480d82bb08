package crashlab.writtenlogs.explain;

import crashlab.document.DocBlock;
import crashlab.writtenlogs.notation.WrittenLog;
import java.util.ArrayList;
import java.util.List;

/**
 * A log or a schedule with its explanation, ready to publish.
 *
 * @param name the name of its file, or what stands for it
 * @param heading what it calls itself, or else its name
 */
public record Explained(String name, String heading, String algorithm, int records, Explanation explanation) {
    public Explained(String name, WrittenLog log, Explanation explanation) {
        this(
                name,
                log.title().isEmpty() ? name : log.title(),
                log.algorithm().toString(),
                log.records().size(),
                explanation);
    }

    String title() {
        return heading + " (" + algorithm + ")";
    }

    /** The worked answer under this title, with its notes first. */
    public List<DocBlock> document(String title) {
        List<DocBlock> blocks = new ArrayList<>(List.of(new DocBlock.Heading(1, title)));
        explanation.notes().forEach(note -> blocks.add(new DocBlock.Paragraph("Note: " + note)));
        blocks.addAll(explanation.report());
        return blocks;
    }
}
