package crashlab.grading.course;

import crashlab.replay.text.Excerpt;
import crashlab.replay.text.InputException;
import crashlab.replay.text.TextFiles;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;

/** A value in a YAML file. Whatever is wrong with it is reported with the file and line. */
record Setting(Path file, Node node) {
    private static final int MAX_BYTES = 100_000;

    /** The whole file. One with no settings is refused: it is more likely a failed copy than a choice. */
    static Setting read(Path file) {
        String text = TextFiles.plain(TextFiles.read(file, MAX_BYTES).replace("\t", "  "))
                .replaceAll("[\\u2018\\u2019]", "'")
                .replaceAll("[\\u201c\\u201d]", "\"");
        try {
            return Optional.ofNullable(new Yaml().compose(new StringReader(text)))
                    .map(node -> new Setting(file, node))
                    .orElseThrow(
                            () -> new InputException(file + " has no settings; delete it, and run 'crashlab init'"));
        } catch (MarkedYAMLException e) {
            int line = Objects.requireNonNullElse(e.getContextMark(), e.getProblemMark())
                            .getLine()
                    + 1;
            throw new InputException(
                    file + ", line " + line + ": this is not YAML (" + e.getProblem()
                            + "); a setting reads 'key: value'",
                    e);
        } catch (YAMLException e) {
            throw new InputException(file + " is not YAML: " + e.getMessage(), e);
        }
    }

    /** The entries that have a value. Each key must be one of {@code keys}, and stand once. */
    Map<String, Setting> entries(String kind, Collection<String> keys) {
        if (!(node instanceof MappingNode mapping)) {
            throw wrong("expected lines that read 'key: value'");
        }
        Set<String> seen = new HashSet<>();
        Map<String, Setting> entries = new LinkedHashMap<>();
        for (NodeTuple entry : mapping.getValue()) {
            Setting key = new Setting(file, entry.getKeyNode());
            String name = key.oneOf(kind, keys);
            if (!seen.add(name)) {
                throw key.wrong("'" + name + "' stands twice");
            }
            if (!(entry.getValueNode() instanceof ScalarNode value
                    && value.getValue().isEmpty())) {
                entries.put(name, new Setting(file, entry.getValueNode()));
            }
        }
        return entries;
    }

    /** The choices in a list, which may also be written without brackets. */
    SortedSet<String> someOf(String kind, Collection<String> choices) {
        Stream<String> chosen = node instanceof SequenceNode list
                ? list.getValue().stream().map(item -> new Setting(file, item).oneOf(kind, choices))
                : Stream.of(text().split("[,\\s]+", -1))
                        .filter(word -> !word.isEmpty())
                        .map(word -> here(() -> Choices.pick(word, kind, choices)));
        return chosen.collect(Collectors.toCollection(TreeSet::new));
    }

    <T> T oneOf(String kind, Collection<T> choices) {
        String word = text();
        return here(() -> Choices.pick(word, kind, choices));
    }

    String text() {
        if (!(node instanceof ScalarNode scalar)) {
            throw wrong("expected a single value");
        }
        return scalar.getValue();
    }

    long wholeNumber() {
        try {
            return Long.parseLong(text());
        } catch (NumberFormatException e) {
            throw wrong("'" + Excerpt.of(text(), 40) + "' is not a whole number of at most 18 digits");
        }
    }

    double points() {
        if (!text().matches("\\d{1,5}(\\.\\d{1,2})?")) {
            throw wrong("'" + Excerpt.of(text(), 40) + "' is not a number of points, such as 0, 15 or 2.25");
        }
        return Double.parseDouble(text());
    }

    /** Runs a step whose complaint is about this value. */
    <T> T here(Supplier<T> step) {
        try {
            return step.get();
        } catch (InputException e) {
            throw wrong(String.valueOf(e.getMessage()));
        }
    }

    InputException wrong(String why) {
        return new InputException(file + ", line " + (node.getStartMark().getLine() + 1) + ": " + why);
    }
}
