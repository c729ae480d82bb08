package crashlab.grader.explain;

import crashlab.grader.document.DocBlock;
import crashlab.grader.notation.WrittenLog;
import java.util.ArrayList;
import java.util.List;

/**
 * A log with its explanation, ready to publish.
 *
 * @param name the name of the log's file, or what stands for it
 */
public record Explained(String name, WrittenLog log, Explanation explanation) {
    String title() {
        return (log.title().isEmpty() ? name : log.title()) + " (" + log.algorithm() + ")";
    }

    /** The worked answer under this title, with its notes first. */
    public List<DocBlock> document(String title) {
        List<DocBlock> blocks = new ArrayList<>(List.of(new DocBlock.Heading(1, title)));
        explanation.notes().forEach(note -> blocks.add(new DocBlock.Paragraph("Note: " + note)));
        blocks.addAll(explanation.report());
        return blocks;
    }
}
