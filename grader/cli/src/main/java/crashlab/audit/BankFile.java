package crashlab.audit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import crashlab.grading.submission.Upload;
import crashlab.replay.assignment.Assignment;
import crashlab.replay.sandbox.Part;
import crashlab.replay.text.TextFiles;
import crashlab.replay.text.ToolException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads one file of patches on the reference. Lines before the first patch are imports for all of them. A patch is:
 *
 * <pre>
 * == name [section] rule needs-size
 * What the mistake is.
 * - code to find, once, with any spacing
 * + code to put in its place
 * </pre>
 *
 * A patch edits the file of its section, until a line {@code @ Other.java} names another. A departure that
 * endangers no data has {@code safe} in place of {@code needs-size}.
 */
record BankFile(String path, Assignment assignment, SortedMap<String, byte[]> reference) {
    private static final Pattern HEADING = Pattern.compile("(\\S+) \\[(\\S+)\\](?: (\\S+))?(?: (needs-size|safe))?");
    private static final Pattern TOKEN = Pattern.compile("\\w+|\\S");

    List<KnownSolution> read(String text) {
        List<String> blocks = List.of(text.split("(?m)^== ", -1));
        String imports = blocks.get(0).replace('\n', ' ');
        return blocks.stream()
                .skip(1)
                .map(block -> patch(block.strip().lines().toList(), imports))
                .toList();
    }

    private KnownSolution patch(List<String> lines, String imports) {
        Matcher heading = HEADING.matcher(lines.get(0));
        if (!heading.matches() || lines.size() < 3) {
            throw new ToolException(path + ": '" + lines.get(0) + "' needs a heading, a description and an edit");
        }
        String name = heading.group(1);
        String section = heading.group(2);
        String file = assignment.allParts().stream()
                .filter(part -> part.name().equals(section))
                .map(Part::fileName)
                .findFirst()
                .orElse("");
        Map<String, String> edited = new TreeMap<>();
        Deque<String> left = new ArrayDeque<>(lines.subList(2, lines.size()));
        while (!left.isEmpty()) {
            if (left.getFirst().startsWith("@ ")) {
                file = left.removeFirst().substring(2).strip();
            }
            String target = pathOf(file, name);
            String source =
                    edited.getOrDefault(target, TextFiles.decode(Objects.requireNonNull(reference.get(target))));
            String find = left.isEmpty() || !left.getFirst().startsWith("- ")
                    ? ""
                    : left.removeFirst().substring(2);
            edited.put(target, replaceOnce(source, find, takeAdded(left), name));
        }
        SortedMap<String, byte[]> files = new TreeMap<>(reference);
        // The imports share the package's line, so that line numbers stay those of the reference.
        edited.forEach((target, source) ->
                files.put(target, source.replaceFirst(";", "; " + imports).getBytes(UTF_8)));
        return new KnownSolution(
                name,
                section,
                Objects.requireNonNullElse(heading.group(3), ""),
                "needs-size".equals(heading.group(4)),
                "safe".equals(heading.group(4)),
                assignment.allParts().stream()
                        .filter(part ->
                                edited.keySet().stream().anyMatch(target -> target.endsWith("/" + part.fileName())))
                        .map(Part::name)
                        .collect(toSet()),
                Upload.of(files));
    }

    private static String takeAdded(Deque<String> left) {
        StringBuilder added = new StringBuilder();
        while (!left.isEmpty() && left.getFirst().startsWith("+ ")) {
            added.append(left.removeFirst().substring(1));
        }
        return added.toString();
    }

    private String pathOf(String file, String patch) {
        return reference.keySet().stream()
                .filter(each -> each.endsWith("/" + file))
                .findFirst()
                .orElseThrow(() -> new ToolException(
                        path + ": " + patch + " must name a file of the reference with '@ File.java'"));
    }

    private String replaceOnce(String source, String find, String replacement, String patch) {
        Pattern spaced = Pattern.compile(TOKEN.matcher(find)
                .results()
                .map(token -> Pattern.quote(token.group()))
                .collect(joining("\\s*")));
        long count = spaced.matcher(source).results().count();
        if (count != 1) {
            throw new ToolException(
                    path + ": " + patch + " looks for '" + find + "', which the reference has " + count + " times");
        }
        return spaced.matcher(source).replaceFirst(Matcher.quoteReplacement(replacement));
    }
}
