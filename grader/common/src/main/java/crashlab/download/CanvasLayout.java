package crashlab.download;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import crashlab.roster.IdKind;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * {@code doe_LATE_4211_98765_Log.java}, {@code LATE_anon_x7Q_98765_Log.java} or {@code doe_4211_text.html}. The name
 * may end in a number and the file's name begin with one, so there can be several readings.
 */
final class CanvasLayout implements Layout {
    private static final String REST = "_(?:(?<upload>\\d{1,18})_|(?=(?:text|link)\\.html$))(?<file>.+)";
    private static final Pattern ANONYMOUS = Pattern.compile("(?s)(?<late>LATE_)?anon_(?<id>[^_]+)" + REST);
    private static final Pattern AFTER_THE_NAME = Pattern.compile("(?s)(?<late>_LATE)?_(?<id>\\d+)" + REST);

    private final Set<String> knownIds;
    private final Set<String> certainKeys;

    /** {@code knownIds} are the users of the roster. */
    CanvasLayout(Collection<String> names, Set<String> knownIds) {
        this.knownIds = knownIds;
        certainKeys = names.stream()
                .map(CanvasLayout::readings)
                .filter(readings -> readings.size() == 1)
                .map(readings -> readings.get(0).key())
                .collect(toSet());
    }

    @Override
    public String title() {
        return "a Canvas download";
    }

    @Override
    public Optional<NamedFile> read(String name) {
        List<NamedFile> readings = readings(name);
        readings = narrowed(
                readings, reading -> knownIds.contains(reading.student().id()));
        readings = narrowed(readings, reading -> certainKeys.contains(reading.key()));
        if (readings.size() < 2) {
            return readings.stream().findFirst();
        }
        // Ids are long, and the numbers that people put into names are short.
        NamedFile best = readings.stream()
                .max(Comparator.comparingInt(reading -> Math.min(
                        reading.student().id().length(),
                        Long.toString(reading.upload()).length())))
                .orElseThrow();
        String doubt = "in " + name + ", the Canvas user could be "
                + readings.stream().map(reading -> reading.student().id()).collect(joining(" or ")) + "; "
                + best.student().id() + " was taken. Pass Canvas's gradebook export with --roster to settle it";
        return Optional.of(new NamedFile(
                best.key(), best.student(), best.late(), best.upload(), best.time(), best.fileName(), List.of(doubt)));
    }

    /** A class's own names, such as lab_1_2_ann.zip or lab_1001_20261002_final.zip, must not pass for Canvas's. */
    boolean fits(Collection<String> names) {
        List<NamedFile> files = names.stream()
                .flatMap(name -> read(name).stream())
                .filter(found -> found.upload() > 0)
                .toList();
        long uploads = distinct(files, found -> found.student().id() + "_" + found.upload());
        boolean allOfOneName = distinct(files, NamedFile::key) > 1
                && distinct(files, found -> found.student().name()) == 1
                && files.stream()
                        .noneMatch(found -> knownIds.contains(found.student().id()));
        return uploads == files.size() && !allOfOneName;
    }

    private static long distinct(List<NamedFile> files, Function<NamedFile, String> trait) {
        return files.stream().map(trait).distinct().count();
    }

    private static List<NamedFile> narrowed(List<NamedFile> readings, Predicate<NamedFile> likely) {
        return readings.stream().anyMatch(likely)
                ? readings.stream().filter(likely).toList()
                : readings;
    }

    private static List<NamedFile> readings(String name) {
        Matcher anonymous = ANONYMOUS.matcher(name);
        if (anonymous.matches()) {
            String id = anonymous.group("id");
            return List.of(reading("anon", new Student("anon " + id, IdKind.INTERNAL, id, ""), anonymous));
        }
        List<NamedFile> readings = new ArrayList<>();
        for (int end = name.indexOf('_'); end >= 0; end = name.indexOf('_', end + 1)) {
            Matcher rest = AFTER_THE_NAME.matcher(name.substring(end));
            String person = name.substring(0, end);
            // A name that Canvas has made is in lower case, and has no dot.
            if (rest.matches() && (readings.isEmpty() || person.matches("[^.\\p{Lu}]*"))) {
                readings.add(reading(person, new Student(person, IdKind.CANVAS_USER, rest.group("id"), ""), rest));
            }
        }
        return readings;
    }

    private static NamedFile reading(String name, Student student, Matcher found) {
        return new NamedFile(
                name + "_" + student.id(),
                student,
                found.group("late") != null,
                found.group("upload") == null ? 0 : Long.parseLong(found.group("upload")),
                Optional.empty(),
                found.group("file"),
                List.of());
    }
}
