package crashlab.grading.submission;

import static java.util.stream.Collectors.joining;

import crashlab.grading.bundled.BundledFiles;
import crashlab.replay.text.ToolException;
import java.util.List;
import java.util.Set;

/**
 * Rewrites a stub or a given part to teach the form that a course has chosen in place of a convention. The edits are in
 * {@code handouts/textbooks}, whose README has their format.
 */
public final class TextbookEdits {
    private static final String STUB = "stub";
    private static final String SOLVED = "given";

    private TextbookEdits() {}

    public static String ofStub(String fileName, String source, Set<String> replaced) {
        return edit(fileName, STUB, source, replaced);
    }

    static String ofSolvedPart(String fileName, String source, Set<String> replaced) {
        return edit(fileName, SOLVED, source, replaced);
    }

    private static String edit(String fileName, String role, String source, Set<String> replaced) {
        String edited = source;
        for (String convention : replaced) {
            String path = "handouts/textbooks/" + convention + ".edits";
            for (String block : BundledFiles.text(path).split("(?m)^@ ", -1)) {
                List<String> heading =
                        List.of(block.lines().findFirst().orElse("").split(" ", -1));
                if (heading.get(0).equals(fileName) && heading.contains(role)) {
                    edited = replaceOnce(edited, marked("-", block), marked("+", block), path);
                }
            }
        }
        return edited;
    }

    private static String marked(String mark, String block) {
        return block.lines()
                .filter(line -> line.startsWith(mark))
                .map(line -> line.substring(1) + "\n")
                .collect(joining());
    }

    private static String replaceOnce(String source, String old, String replacement, String path) {
        if (!source.contains(old) || source.indexOf(old) != source.lastIndexOf(old)) {
            throw new ToolException(path + " looks for lines that their file must have once:\n" + old);
        }
        return source.replace(old, replacement);
    }
}
