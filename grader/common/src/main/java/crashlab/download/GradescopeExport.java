package crashlab.download;

import crashlab.replay.text.InputException;
import crashlab.replay.text.TextFiles;
import crashlab.roster.IdKind;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.time.temporal.Temporal;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeSet;
import org.apache.commons.io.function.Uncheck;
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
        Map<String, Node> records = records(metadata);
        List<HandIn> handIns = new ArrayList<>();
        Set<String> names = new TreeSet<>(entries.keySet());
        names.addAll(records.keySet());
        for (String name : names) {
            Path folder = entries.get(name);
            if (folder != null && !Files.isDirectory(folder) && !records.containsKey(name)) {
                passedOver.add(name);
                continue;
            }
            Map<String, Node> record = fields(records.get(name));
            List<Student> students = record.get("submitters") instanceof SequenceNode list
                    ? list.getValue().stream().map(GradescopeExport::student).toList()
                    : List.of();
            handIns.add(new HandIn(
                    name,
                    students.isEmpty() ? List.of(Student.named(name)) : students,
                    false,
                    time(text(record.get("created_at"))),
                    students.isEmpty() ? List.of("the export does not say whose it is") : List.of(),
                    () -> {
                        if (folder == null) {
                            throw new InputException("the export lists " + name + ", but has no such folder");
                        }
                        // The folder itself may be a link, though no link inside it is followed.
                        return List.of(
                                Files.isDirectory(folder)
                                        ? Map.of("", Uncheck.get(() -> folder.toRealPath()))
                                        : Map.of(name, folder));
                    }));
        }
        return handIns;
    }

    private static Map<String, Node> records(Path metadata) {
        LoaderOptions limits = new LoaderOptions();
        limits.setCodePointLimit(MAX_BYTES);
        limits.setMaxAliasesForCollections(Integer.MAX_VALUE);
        // After a text that keeps its last line breaks, Ruby marks the end of the document, and then goes on.
        String yaml = TextFiles.read(metadata, MAX_BYTES).replaceAll("(?m)^\\.\\.\\. *$", "");
        try {
            // Nodes keep a student number as it is written: 007 stays 007.
            Map<String, Node> records = new HashMap<>();
            new Yaml(limits).composeAll(new StringReader(yaml)).forEach(document -> records.putAll(fields(document)));
            return records;
        } catch (YAMLException | IllegalArgumentException e) {
            throw new InputException(METADATA + " cannot be read: " + e.getMessage(), e);
        }
    }

    private static List<Temporal> time(String text) {
        try {
            return List.of(OffsetDateTime.parse(
                    text.replaceFirst(" ", "T").replace(" ", "").replaceFirst("([+-]\\d\\d)(\\d\\d)$", "$1:$2")));
        } catch (DateTimeParseException none) {
            return List.of();
        }
    }

    private static Student student(Node submitter) {
        Map<String, Node> fields = fields(submitter);
        String name = text(fields.get("name"));
        String email = text(fields.get("email"));
        return new Student(name.isEmpty() ? email : name, IdKind.STUDENT_NUMBER, text(fields.get("sid")), email);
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
