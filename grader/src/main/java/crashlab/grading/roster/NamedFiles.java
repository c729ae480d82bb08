package crashlab.grading.roster;

import crashlab.grading.submission.Upload;
import crashlab.replay.text.FileNames;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The downloads that say whose a file is in its name. */
enum NamedFiles {
    /** {@code doe_LATE_4211_98765_Log.java}, {@code LATE_anon_x7Q_98765_Log.java} or {@code doe_4211_text.html}. */
    CANVAS(
            "Canvas",
            "(?s)(?<late>LATE_)?(?<name>anon)_(?<id>[^_]+)_(?:(?<upload>\\d+)_|(?=(?:text|link)\\.html$))(?<file>.+)",
            "(?s)(?<name>.*?)(?<late>_LATE)?_(?<id>\\d+)_(?:(?<upload>\\d+)_"
                    + "|(?=(?:text|link)\\.html$))(?<file>.+)") {
        @Override
        Student student(String name, String id) {
            return name.equals("anon") ? new Student("anon " + id, id, "", "") : new Student(name, id, "", id);
        }

        /** A class's own names, such as lab_1_2_ann.zip and lab_1_2_bob.zip, must not pass for one student's. */
        @Override
        boolean explainsMostOf(SortedMap<String, Path> entries) {
            List<String> uploads = entries.keySet().stream()
                    .flatMap(name -> match(name).stream())
                    .filter(found -> found.group("upload") != null)
                    .map(found -> found.group("id") + "_" + found.group("upload"))
                    .toList();
            return super.explainsMostOf(entries)
                    && Set.copyOf(uploads).size() == uploads.size()
                    && !MOODLE.explainsMostOf(entries)
                    && !entries.values().stream().allMatch(Files::isDirectory);
        }
    },
    /** {@code Jane Doe_4211_assignsubmission_file}, as a folder or in front of a file's name. */
    MOODLE("Moodle", "(?s)(?<name>.*?)(?<late>(?!))?_(?<id>\\d+)_assignsubmission_[a-z]+_?(?<file>.*)") {
        @Override
        Student student(String name, String id) {
            return new Student(name, "Participant " + id, "", "");
        }
    };

    private record Owned(String key, Student student, boolean late, String fileName, Path path) {}

    private final String title;
    private final Pattern usual;
    private final Pattern special;

    NamedFiles(String title, String usual) {
        this(title, usual, usual);
    }

    NamedFiles(String title, String special, String usual) {
        this.title = title;
        this.special = Pattern.compile(special);
        this.usual = Pattern.compile(usual);
    }

    abstract Student student(String name, String id);

    String title() {
        return title;
    }

    boolean explainsMostOf(SortedMap<String, Path> entries) {
        Set<String> names = entries.keySet();
        return 2 * names.stream().filter(name -> match(name).isPresent()).count() > names.size();
    }

    List<HandIn> read(SortedMap<String, Path> entries, List<String> passedOver) {
        Map<String, List<Owned>> byStudent = new TreeMap<>();
        entries.forEach((name, path) -> match(name)
                .ifPresentOrElse(
                        found -> {
                            Owned owned = new Owned(
                                    found.group("name") + "_" + found.group("id"),
                                    student(found.group("name"), found.group("id")),
                                    found.group("late") != null,
                                    found.group("file"),
                                    path);
                            byStudent
                                    .computeIfAbsent(owned.key(), key -> new ArrayList<>())
                                    .add(owned);
                        },
                        () -> passedOver.add(name)));
        return byStudent.values().stream()
                .map(files -> new HandIn(
                        files.get(0).key(),
                        List.of(files.get(0).student()),
                        files.stream().anyMatch(Owned::late),
                        () -> upload(files)))
                .toList();
    }

    Optional<Matcher> match(String name) {
        return Stream.of(special, usual)
                .map(pattern -> pattern.matcher(name))
                .filter(Matcher::matches)
                .findFirst();
    }

    private static Upload upload(List<Owned> owned) {
        Map<String, Path> files = new TreeMap<>();
        for (Owned each : owned) {
            // Two files of one name stay apart under their names in the download.
            files.put(
                    each.fileName().isEmpty() || files.containsKey(each.fileName())
                            ? FileNames.of(each.path())
                            : each.fileName(),
                    each.path());
        }
        return Upload.read(files);
    }
}
