package crashlab.grading.packaging;

import static java.nio.charset.StandardCharsets.UTF_8;

import crashlab.grading.bundled.BundledFiles;
import crashlab.grading.grade.GradeOptions;
import crashlab.grading.grade.PublicCourse;
import crashlab.grading.grade.Rubric;
import crashlab.grading.style.StyleCheck;
import crashlab.grading.submission.SolvedParts;
import crashlab.replay.assignment.Assignment;
import crashlab.replay.method.RecoveryMethod;
import crashlab.replay.text.ToolException;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** The students' project for one assignment: the engine that it calls, its own module, the handout and lab.jar. */
final class Starter {
    private static final String SKELETON = "skeleton/";
    private static final String ENGINE = "engine/";
    private static final String SHARED_TESTS = "skeleton/classic/src/test/java/";

    private Starter() {}

    /** Throws {@link ToolException} if it would give anything away. {@code kit} gives {@code crashlab.jar}. */
    static SortedMap<String, byte[]> files(GradeOptions options, Supplier<byte[]> kit) {
        LeakCheck check = new LeakCheck(options);
        SortedMap<String, byte[]> project = project(options);
        requireNone(check.leaksIn(project));
        SortedMap<String, byte[]> jar = LabJar.files(options, BundledFiles.unzip(kit.get()));
        requireNone(check.leaksInJar(jar));
        project.put(LabJar.NAME, Archives.zip(jar));
        SortedMap<String, byte[]> files = new TreeMap<>();
        project.forEach((path, content) -> files.put(options.assignment().name() + "-lab/" + path, content));
        return files;
    }

    /** All but the jar. */
    static SortedMap<String, byte[]> project(GradeOptions options) {
        Assignment assignment = options.assignment();
        SortedMap<String, byte[]> files = new TreeMap<>();
        BundledFiles.filesUnder(SKELETON).forEach((full, content) -> {
            String path = full.substring(SKELETON.length());
            if (isShipped(path, options)) {
                files.put(path, content);
            }
        });
        files.putAll(StarterPoms.of(options));
        if (!Rubric.grades(Rubric.STYLE, options)) {
            files.remove(StyleCheck.RULES.substring(SKELETON.length()));
        }
        addFurtherTests(files, options);
        removeOptionalSections(files, options);
        if (!options.gradedParts().equals(options.writtenParts())) {
            // The example needs every part, so it would fail until a later milestone.
            files.keySet().removeIf(path -> path.endsWith(".scenario"));
            files.put(assignment.name() + "/scenarios/.gitkeep", new byte[0]);
        }
        options.usedParts().forEach(part -> files.replace(SolvedParts.path(assignment, part), options.handedOut(part)));
        files.merge(
                ".gitignore",
                "submission.zip\n".getBytes(UTF_8),
                (old, more) -> (new String(old, UTF_8) + new String(more, UTF_8)).getBytes(UTF_8));
        files.put("README.md", Handout.of(options).getBytes(UTF_8));
        files.put("LICENSE", BundledFiles.text("LICENSE").getBytes(UTF_8));
        return files;
    }

    /** The rest of the engine is in the jar. */
    private static boolean isShipped(String path, GradeOptions options) {
        RecoveryMethod method = options.method();
        if (path.startsWith(ENGINE)) {
            Predicate<RecoveryMethod> usesIt =
                    any -> any.specificEngineFiles().stream().anyMatch(path::contains);
            return usesIt.test(method) || options.catalog().methods().stream().noneMatch(usesIt);
        }
        return !path.contains("/") || path.startsWith(".mvn/") || path.startsWith(method.name() + "/");
    }

    /** The public tests that several methods share, and those that let Maven run what only lab.jar can. */
    private static void addFurtherTests(SortedMap<String, byte[]> files, GradeOptions options) {
        for (Class<?> suite : PublicCourse.suites(options)) {
            if (suite.getSuperclass() != Object.class) {
                String shared = suite.getSuperclass().getName();
                files.put(
                        testPath(options, shared),
                        BundledFiles.text(SHARED_TESTS + fileOf(shared)).getBytes(UTF_8));
            }
        }
        boolean style = Rubric.grades(Rubric.STYLE, options);
        boolean scenarios = Rubric.grades(Rubric.SCENARIOS, options);
        if (style || scenarios) {
            String own = options.assignment().parts().get(0).packageName();
            files.put(
                    testPath(options, own + ".WholeProjectTest"),
                    Template.ofStarter(
                            "WholeProjectTest.java.mustache",
                            Map.of("package", own, "style", style, "scenarios", scenarios)));
        }
    }

    private static void removeOptionalSections(SortedMap<String, byte[]> files, GradeOptions options) {
        Assignment assignment = options.assignment();
        assignment.method().optionalParts().stream()
                .filter(part -> !options.usedParts().contains(part))
                .forEach(part -> files.remove(SolvedParts.path(assignment, part)));
        assignment.optionalSuites().values().stream()
                .flatMap(List::stream)
                .filter(suite -> !options.suites().contains(suite))
                .forEach(suite -> files.remove(testPath(options, suite.getName())));
    }

    private static String testPath(GradeOptions options, String className) {
        return options.assignment().name() + "/src/test/java/" + fileOf(className);
    }

    private static String fileOf(String className) {
        return className.replace('.', '/') + ".java";
    }

    private static void requireNone(List<String> leaks) {
        if (!leaks.isEmpty()) {
            throw new ToolException(
                    "the starter would give things away, so it was not written:\n  " + String.join("\n  ", leaks));
        }
    }
}
