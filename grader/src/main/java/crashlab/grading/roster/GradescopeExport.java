package crashlab.grading.roster;

import crashlab.grading.submission.Upload;
import crashlab.replay.text.InputException;
import crashlab.replay.text.TextFiles;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;

/** Gradescope's export: a folder for each submission, and a YAML file that says whose it is. */
final class GradescopeExport {
    static final String METADATA = "submission_metadata.yml";

    private static final int MAX_BYTES = 256 << 20;

    private GradescopeExport() {}

    static List<HandIn> read(Path metadata, SortedMap<String, Path> entries, List<String> passedOver) {
        Map<String, List<Student>> submitters = submitters(metadata);
        List<HandIn> handIns = new ArrayList<>();
        Set<String> names = new TreeSet<>(entries.keySet());
        names.addAll(submitters.keySet());
        for (String name : names) {
            Path folder = entries.get(name);
            List<Student> students = submitters.getOrDefault(name, List.of());
            if (folder != null && !Files.isDirectory(folder) && !submitters.containsKey(name)) {
                passedOver.add(name);
                continue;
            }
            handIns.add(new HandIn(name, students.isEmpty() ? List.of(Student.named(name)) : students, false, () -> {
                if (folder == null) {
                    throw new InputException("the export lists " + name + ", but has no such folder");
                }
                return Upload.read(folder);
            }));
        }
        return handIns;
    }

    private static Map<String, List<Student>> submitters(Path metadata) {
        LoaderOptions limits = new LoaderOptions();
        limits.setCodePointLimit(MAX_BYTES);
        limits.setMaxAliasesForCollections(Integer.MAX_VALUE);
        try {
            // Nodes keep a student number as it is written: 007 stays 007.
            Node whole = new Yaml(limits).compose(new StringReader(TextFiles.read(metadata, MAX_BYTES)));
            Map<String, List<Student>> submitters = new HashMap<>();
            fields(whole)
                    .forEach((folder, record) -> submitters.put(
                            folder,
                            fields(record).get("submitters") instanceof SequenceNode list
                                    ? list.getValue().stream()
                                            .map(GradescopeExport::student)
                                            .toList()
                                    : List.of()));
            return submitters;
        } catch (YAMLException | IllegalArgumentException e) {
            throw new InputException(METADATA + " cannot be read: " + e.getMessage(), e);
        }
    }

    private static Student student(Node submitter) {
        Map<String, Node> fields = fields(submitter);
        String name = text(fields.get("name"));
        String email = text(fields.get("email"));
        return new Student(name.isEmpty() ? email : name, text(fields.get("sid")), email, "");
    }

    /** Ruby writes its keys with a colon in front. */
    private static Map<String, Node> fields(@Nullable Node node) {
        Map<String, Node> fields = new HashMap<>();
        if (node instanceof MappingNode mapping) {
            mapping.getValue()
                    .forEach(
                            entry -> fields.put(text(entry.getKeyNode()).replaceFirst("^:", ""), entry.getValueNode()));
        }
        return fields;
    }

    private static String text(@Nullable Node node) {
        if (!(node instanceof ScalarNode scalar) || scalar.getTag().getValue().endsWith(":null")) {
            return "";
        }
        return scalar.getTag().getValue().endsWith("binary")
                ? TextFiles.decode(Base64.getMimeDecoder().decode(scalar.getValue()))
                : scalar.getValue();
    }
}
