package crashlab.grading.course;

import crashlab.gradebook.LatePolicy;
import crashlab.grading.grade.ExtraTest;
import crashlab.grading.grade.GradeOptions;
import crashlab.grading.grade.Reveal;
import crashlab.grading.grade.Rubric;
import crashlab.grading.grade.Scheme;
import crashlab.grading.grade.Textbook;
import crashlab.grading.grade.Visibility;
import crashlab.replay.assignment.Assignment;
import crashlab.replay.assignment.Catalog;
import crashlab.replay.junit.Session;
import crashlab.replay.junit.Thoroughness;
import crashlab.replay.sandbox.Part;
import crashlab.replay.text.InputException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes the options of a grading from the course file, the command line and the defaults. */
public final class CourseFile {
    /** The name under which the file is found without being asked for. */
    public static final String NAME = "crashlab.yml";

    static final int FORMAT = 1;
    static final int MAX_DEPTH = 8;
    private static final List<String> KEYS = List.of(
            "format",
            "assignment",
            "seed",
            "depth",
            "write",
            "with",
            "points",
            "visibility",
            "reveal",
            "tests",
            Textbook.LOSER_ABORT,
            Textbook.WINNER_END,
            TextbookKeys.WAIVE,
            LateKeys.KEY);
    private static final String OPTIONAL_SECTION = "an optional section of this assignment";

    private final Map<String, Setting> settings;
    private final Overrides flags;
    private final Catalog catalog;
    private final LogTestReader logs;

    private CourseFile(Map<String, Setting> settings, Overrides flags, Catalog catalog, LogTestReader logs) {
        this.settings = settings;
        this.flags = flags;
        this.catalog = catalog;
        this.logs = logs;
    }

    /** Throws {@link InputException}, with the line, for anything that cannot be used. */
    public static GradeOptions read(@Nullable Path file, Overrides flags, Catalog catalog, LogTestReader logs) {

        return new CourseFile(file == null ? Map.of() : settingsIn(file), flags, catalog, logs).options();
    }

    /** Only the course's textbook, for commands that grade nothing. */
    public static Textbook textbook(Path file, Catalog catalog) {
        Map<String, Setting> settings = settingsIn(file);
        Assignment assignment = named(settings, catalog).map(catalog::named).orElseGet(catalog::defaultAssignment);
        return new TextbookKeys(settings, assignment.method()).read();
    }

    /** Only the course's late policy, which changes no test. */
    public static Optional<LatePolicy> latePolicy(Path file) {
        return Optional.ofNullable(settingsIn(file).get(LateKeys.KEY)).map(LateKeys::read);
    }

    private static Map<String, Setting> settingsIn(Path file) {
        Map<String, Setting> settings = Setting.read(file).entries("a key", KEYS);
        Setting format = settings.get("format");
        if (format != null && format.wholeNumber() != FORMAT) {
            throw format.wrong("this Crashlab reads format " + FORMAT + ", not " + format.text());
        }
        return settings;
    }

    private static Optional<String> named(Map<String, Setting> settings, Catalog catalog) {
        return Optional.ofNullable(settings.get("assignment"))
                .map(each -> each.oneOf("an assignment", catalog.names()));
    }

    private GradeOptions options() {
        Assignment assignment = assignment();
        // A mistake in it should show now, and not only at the deadline.
        setting(LateKeys.KEY).ifPresent(LateKeys::read);
        long seed = setting("seed").map(Setting::wholeNumber).orElse(Session.DEFAULT_SEED);
        Reveal reveal = setting("reveal")
                .map(each -> each.oneOf("a level of feedback", List.of(Reveal.values())))
                .orElse(Reveal.SCENARIO);
        Visibility visibility = setting("visibility")
                .map(each -> each.oneOf("a visibility", List.of(Visibility.values())))
                .orElse(Scheme.DEFAULT.visibility());
        SortedSet<String> with = with(assignment);
        Scheme scheme = new Scheme(
                solved(assignment),
                with,
                points(assignment, with),
                visibility,
                extraTests(assignment, with),
                new TextbookKeys(settings, assignment.method()).read());
        GradeOptions options = new GradeOptions(
                catalog,
                assignment,
                Objects.requireNonNullElse(flags.seed(), seed),
                setting("depth")
                        .map(depth -> new Thoroughness(depth(depth), true))
                        .orElse(Thoroughness.DEFAULT),
                Objects.requireNonNullElse(flags.reveal(), reveal),
                scheme);
        setting("points").filter(unused -> Rubric.tests(options).isEmpty()).ifPresent(points -> {
            throw points.wrong("no section is left to grade");
        });
        return options;
    }

    private static int depth(Setting depth) {
        if (depth.wholeNumber() < Thoroughness.DEFAULT.depth() || depth.wholeNumber() > MAX_DEPTH) {
            throw depth.wrong("the depth must be from " + Thoroughness.DEFAULT.depth() + " to " + MAX_DEPTH + ", not "
                    + depth.text() + "; each step more takes several times as long");
        }
        return (int) depth.wholeNumber();
    }

    private Assignment assignment() {

        Optional<String> asked = Optional.ofNullable(flags.assignment())
                .map(name -> catalog.named(name).name());
        Optional<String> written = named(settings, catalog);
        if (asked.isPresent() && written.isPresent() && !asked.equals(written)) {
            throw setting("assignment")
                    .orElseThrow()
                    .wrong("this course is for " + written.get() + ", not " + asked.get()
                            + "; name another file with --course, or work in another folder");
        }
        return asked.or(() -> written).map(catalog::named).orElseGet(catalog::defaultAssignment);
    }

    private SortedSet<String> with(Assignment assignment) {
        List<String> optional = Rubric.optionalSections(assignment);
        List<String> accepted = Stream.concat(optional.stream(), Stream.of(Rubric.STYLE, Rubric.SCENARIOS))
                .distinct()
                .toList();
        SortedSet<String> with = new TreeSet<>();
        setting("with").ifPresent(each -> with.addAll(each.someOf(OPTIONAL_SECTION, accepted)));
        flags.with().forEach(name -> with.add(Choices.pick(name, OPTIONAL_SECTION, accepted)));
        return with;
    }

    private SortedSet<String> solved(Assignment assignment) {
        SortedSet<String> solved = new TreeSet<>();
        setting("write").ifPresent(write -> {
            List<String> parts = assignment.parts().stream().map(Part::name).toList();
            solved.addAll(parts);
            if (!solved.removeAll(write.someOf("a part of " + assignment.name(), parts))) {
                throw write.wrong("students must write at least one of: " + String.join(", ", parts));
            }
        });
        return solved;
    }

    private SortedMap<String, Double> points(Assignment assignment, Set<String> with) {
        SortedMap<String, Double> points = new TreeMap<>();
        setting("points").ifPresent(table -> {
            List<String> optional = Rubric.optionalSections(assignment);
            Set<String> sections = new LinkedHashSet<>(
                    Rubric.sections(GradeOptions.defaults(catalog, assignment)).keySet());
            sections.addAll(optional);
            sections.add(Rubric.EXTRA);
            table.entries("a section of " + assignment.name(), sections).forEach((section, value) -> {
                if (value.points() > 0 && optional.contains(section) && !with.contains(section)) {
                    throw value.wrong("'" + section + "' has points, but is not listed under 'with'");
                }
                if (value.points() > 0
                        && section.equals(Rubric.EXTRA)
                        && setting("tests").isEmpty()
                        && flags.tests() == null) {
                    throw value.wrong("'extra' has points, but 'tests' names no folder");
                }
                points.put(section, value.points());
            });
        });
        return points;
    }

    private List<ExtraTest> extraTests(Assignment assignment, Set<String> with) {
        TestFolder tests = new TestFolder(assignment, with, catalog, logs);
        if (flags.tests() != null) {
            return tests.read(flags.tests());
        }
        return setting("tests")
                .map(folder -> folder.here(() -> tests.read(beside(folder))))
                .orElse(List.of());
    }

    private static Path beside(Setting folder) {
        try {
            return folder.file().resolveSibling(folder.text().replace('\\', '/'));
        } catch (InvalidPathException e) {
            throw new InputException("this is no path: " + e.getReason(), e);
        }
    }

    private Optional<Setting> setting(String key) {
        return Optional.ofNullable(settings.get(key));
    }
}
