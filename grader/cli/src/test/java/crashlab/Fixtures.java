package crashlab;

import crashlab.grading.course.CourseFile;
import crashlab.grading.course.Overrides;
import crashlab.grading.grade.GradeOptions;
import crashlab.methods.classic.ClassicMethod;
import crashlab.replay.assignment.Assignment;
import crashlab.replay.assignment.Catalog;
import crashlab.replay.method.RecoveryMethod;
import crashlab.tests.Assignments;
import crashlab.writtenlogs.LogTests;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** The kit's own assignments, for tests. */
public final class Fixtures {
    /** The checkout. Maven runs these tests in {@code grader/cli}. */
    public static final Path PROJECT = Path.of("../..").toAbsolutePath().normalize();

    public static final Path JAR = PROJECT.resolve("grader/target/crashlab.jar");
    public static final Catalog CATALOG = new Assignments();
    public static final Assignment ARIES = CATALOG.named("aries");

    private Fixtures() {}

    public static RecoveryMethod method(String name) {
        return CATALOG.named(name).method();
    }

    public static List<RecoveryMethod> methods() {
        return CATALOG.methods();
    }

    public static List<RecoveryMethod> classicMethods() {
        return methods().stream().filter(ClassicMethod.class::isInstance).toList();
    }

    public static GradeOptions defaults(Assignment assignment) {
        return GradeOptions.defaults(CATALOG, assignment);
    }

    public static GradeOptions course(Path file, Overrides flags) {
        return CourseFile.read(file, flags, CATALOG, LogTests::from);
    }

    /** The logs of a handout's worked example. */
    public static List<String> logsIn(String handout) {
        return Pattern.compile("(?s)```\n(\\d+ [A-Z].*?)```")
                .matcher(handout)
                .results()
                .map(block -> block.group(1))
                .toList();
    }
}
