package crashlab.grader.course;

import crashlab.grader.grade.ExtraTest;
import crashlab.grader.grade.GradeOptions;
import crashlab.grader.grade.Reveal;
import crashlab.grader.grade.Rubric;
import crashlab.grader.grade.Scheme;
import crashlab.grader.grade.Visibility;
import crashlab.replay.algorithm.Algorithm;
import crashlab.replay.algorithm.Algorithms;
import crashlab.replay.algorithm.Part;
import crashlab.replay.aries.Aries;
import crashlab.replay.junit.Session;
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
    private static final List<String> KEYS =
            List.of("format", "assignment", "seed", "write", "with", "points", "visibility", "reveal", "tests");
    private static final String OPTIONAL_SECTION = "an optional section of this assignment";

    private final Map<String, Setting> settings;
    private final Overrides flags;

    private CourseFile(Map<String, Setting> settings, Overrides flags) {
        this.settings = settings;
        this.flags = flags;
    }

    /** Throws {@link InputException}, with the line, for anything that cannot be used. */
    public static GradeOptions read(@Nullable Path file, Overrides flags) {

        return new CourseFile(file == null ? Map.of() : Setting.read(file).entries("a key", KEYS), flags).options();
    }

    private GradeOptions options() {
        setting("format").filter(format -> format.wholeNumber() != FORMAT).ifPresent(format -> {
            throw format.wrong("this Crashlab reads format " + FORMAT + ", not " + format.text());
        });
        Algorithm assignment = assignment();
        long seed = setting("seed").map(Setting::wholeNumber).orElse(Session.DEFAULT_SEED);
        Reveal reveal = setting("reveal")
                .map(each -> each.oneOf("a level of feedback", List.of(Reveal.values())))
                .orElse(Reveal.SCENARIO);
        Visibility visibility = setting("visibility")
                .map(each -> each.oneOf("a visibility", List.of(Visibility.values())))
                .orElse(Scheme.DEFAULT.visibility());
        SortedSet<String> with = with(assignment);
        Scheme scheme =
                new Scheme(given(assignment), with, points(assignment, with), visibility, extraTests(assignment, with));
        GradeOptions options = new GradeOptions(
                assignment,
                Objects.requireNonNullElse(flags.seed(), seed),
                Objects.requireNonNullElse(flags.reveal(), reveal),
                scheme);
        setting("points").filter(unused -> Rubric.tests(options).isEmpty()).ifPresent(points -> {
            throw points.wrong("no section is left to grade");
        });
        return options;
    }

    private Algorithm assignment() {
        List<String> names = Algorithms.all().stream().map(Algorithm::name).toList();
        Optional<String> asked = Optional.ofNullable(flags.assignment())
                .map(name -> Algorithms.named(name).name());
        Optional<String> written = setting("assignment").map(each -> each.oneOf("an assignment", names));
        if (asked.isPresent() && written.isPresent() && !asked.equals(written)) {
            throw setting("assignment")
                    .orElseThrow()
                    .wrong("this course is for " + written.get() + ", not " + asked.get()
                            + "; name another file with --course, or work in another folder");
        }
        return Algorithms.named(asked.or(() -> written).orElse(Aries.NAME));
    }

    private SortedSet<String> with(Algorithm assignment) {
        List<String> optional = Rubric.optionalSections(assignment);
        List<String> accepted = Stream.concat(optional.stream(), Stream.of(Rubric.STYLE, Rubric.SCENARIOS))
                .distinct()
                .toList();
        SortedSet<String> with = new TreeSet<>();
        setting("with").ifPresent(each -> with.addAll(each.someOf(OPTIONAL_SECTION, accepted)));
        flags.with().forEach(name -> with.add(Choices.pick(name, OPTIONAL_SECTION, accepted)));
        return with;
    }

    private SortedSet<String> given(Algorithm assignment) {
        SortedSet<String> given = new TreeSet<>();
        setting("write").ifPresent(write -> {
            List<String> parts = assignment.parts().stream().map(Part::name).toList();
            given.addAll(parts);
            if (!given.removeAll(write.someOf("a part of " + assignment.name(), parts))) {
                throw write.wrong("students must write at least one of: " + String.join(", ", parts));
            }
        });
        return given;
    }

    private SortedMap<String, Double> points(Algorithm assignment, Set<String> with) {
        SortedMap<String, Double> points = new TreeMap<>();
        setting("points").ifPresent(table -> {
            List<String> optional = Rubric.optionalSections(assignment);
            Set<String> sections = new LinkedHashSet<>(
                    Rubric.sections(GradeOptions.defaults(assignment)).keySet());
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

    private List<ExtraTest> extraTests(Algorithm assignment, Set<String> with) {
        if (flags.tests() != null) {
            return TestFolder.read(flags.tests(), assignment, with);
        }
        return setting("tests")
                .map(folder -> folder.here(() -> TestFolder.read(beside(folder), assignment, with)))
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
