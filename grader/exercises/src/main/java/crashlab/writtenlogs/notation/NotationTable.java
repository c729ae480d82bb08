package crashlab.writtenlogs.notation;

import static java.nio.charset.StandardCharsets.UTF_8;

import crashlab.replay.method.RecordType;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The content of {@code notations.txt}. Words are as {@link Token#key} gives them. */
final class NotationTable {
    static final Map<String, RecordType> SPELLINGS = new HashMap<>();
    static final Map<String, Column> COLUMNS = new HashMap<>();
    static final Map<String, Column> LABELS = new HashMap<>();

    /** In the order in which they are tried. */
    static final List<RecordForm> FORMS = new ArrayList<>();

    /** The templates of the notations that can be printed, by name, for logs with prevLSN chains and for the others. */
    static final Map<String, Map<RecordType, String>> CHAINED = new LinkedHashMap<>();

    static final Map<String, Map<RecordType, String>> CLASSIC = new LinkedHashMap<>();

    static {
        String section = "";
        for (String line : lines()) {
            if (line.startsWith("[")) {
                section = line.substring(1, line.length() - 1);
            } else if (!line.isEmpty() && !line.startsWith("//")) {
                String[] parts = line.split(" +", 2);
                add(section, parts[0], parts[1]);
            }
        }
    }

    private NotationTable() {}

    private static void add(String section, String key, String text) {
        Stream<String> words = Stream.of(text.split(" ", -1));
        switch (section) {
            case "spellings" -> words.forEach(word -> SPELLINGS.put(word, RecordType.valueOf(key)));
            case "columns" -> words.forEach(word -> COLUMNS.put(word, Column.valueOf(key)));
            case "labels" -> words.forEach(word -> LABELS.put(word, Column.valueOf(key)));
            default -> FORMS.add(new RecordForm(types(key), text));
        }
        boolean chained = section.endsWith(" chained");
        if (chained || section.endsWith(" classic")) {
            (chained ? CHAINED : CLASSIC)
                    .computeIfAbsent(section.split(" ", 2)[0], name -> new EnumMap<>(RecordType.class))
                    .putIfAbsent(RecordType.valueOf(key), text);
        }
    }

    private static Set<RecordType> types(String names) {
        Set<RecordType> types = EnumSet.noneOf(RecordType.class);
        for (String name : names.split(",", -1)) {
            Predicate<RecordType> wanted = switch (name) {
                case "PLAIN" -> RecordType::isPlain;
                case "CHANGE" -> RecordType::isChange;
                case "OPERATIONS" -> RecordType::isOperation;
                case "CHECKPOINTS" -> RecordType::isCheckpoint;
                default -> RecordType.valueOf(name)::equals;
            };
            Stream.of(RecordType.values()).filter(wanted).forEach(types::add);
        }
        return types;
    }

    private static List<String> lines() {
        try (InputStream in = Objects.requireNonNull(NotationTable.class.getResourceAsStream("notations.txt"))) {
            return new String(in.readAllBytes(), UTF_8).lines().toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
