package crashlab.released;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The files that each release made; {@code src/test/resources/released/README.md} says how. */
public final class Releases {
    static final String ALL = "crashlab.released.Releases#all";
    public static final String WITH_ADDITIONS = "crashlab.released.Releases#withAdditions";
    static final String WITH_NAMES_AND_SCENARIOS = "crashlab.released.Releases#withNamesAndScenarios";
    static final String WITH_LOGS = "crashlab.released.Releases#withLogs";
    static final ObjectMapper JSON = new ObjectMapper();

    private Releases() {}

    /** The folders that have every file. */
    static List<Path> all() throws IOException {
        return having("api.jar");
    }

    /** Also those that have only what their release added, which is at least flags and a course. */
    static List<Path> withAdditions() throws IOException {
        return having("flags.txt");
    }

    static List<Path> withNamesAndScenarios() throws IOException {
        return having("names.txt");
    }

    static List<Path> withLogs() throws IOException {
        return having("logs");
    }

    private static List<Path> having(String entry) throws IOException {
        return filesIn(Path.of("src/test/resources/released"), "").stream()
                .filter(folder -> Files.exists(folder.resolve(entry)))
                .toList();
    }

    static List<Path> filesIn(Path folder, String ending) throws IOException {
        try (Stream<Path> all = Files.list(folder)) {
            List<Path> files = all.filter(file -> file.toString().endsWith(ending))
                    .sorted()
                    .toList();
            assertThat(files).isNotEmpty();
            return files;
        }
    }

    /** The words of each line. */
    static List<List<String>> table(Path file) throws IOException {
        List<List<String>> rows = Files.readAllLines(file).stream()
                .map(line -> List.of(line.split(" ")))
                .toList();
        assertThat(rows).isNotEmpty();
        return rows;
    }

    /** Each value by its path. Notes are left out, since their wording is free to change. */
    static Map<String, JsonNode> values(String json) throws IOException {
        Map<String, JsonNode> values = new TreeMap<>();
        collect("", JSON.readTree(json), values);
        values.keySet().removeIf(path -> path.startsWith("/notes"));
        return values;
    }

    /** Each key's path with the type of its value, whatever its place in a list. */
    static List<String> keys(String json) throws IOException {
        return values(json).entrySet().stream()
                .map(value -> value.getKey().replaceAll("/\\d+", "/*") + " "
                        + value.getValue().getNodeType())
                .distinct()
                .toList();
    }

    private static void collect(String path, JsonNode node, Map<String, JsonNode> values) {
        if (node.isEmpty()) {
            values.put(path, node);
        } else if (node.isArray()) {
            IntStream.range(0, node.size()).forEach(index -> collect(path + "/" + index, node.get(index), values));
        } else {
            node.properties().forEach(field -> collect(path + "/" + field.getKey(), field.getValue(), values));
        }
    }
}
