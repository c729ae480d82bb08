package crashlab.grading.packaging;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toSet;

import crashlab.grading.bundled.BundledFiles;
import crashlab.grading.grade.GradeOptions;
import crashlab.grading.grade.PublicCourse;
import crashlab.grading.grade.PublicCourseFile;
import crashlab.grading.scenarios.StarterScenarios;
import crashlab.grading.style.StyleCheck;
import crashlab.grading.submission.SolvedParts;
import crashlab.replay.assignment.Assignment;
import crashlab.replay.junit.SubmissionUnderTest;
import crashlab.replay.method.RecoveryMethod;
import crashlab.replay.sandbox.Part;
import crashlab.replay.scenario.KnownMethods;
import crashlab.replay.wire.ChildMain;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.zip.Deflater;

/** The files of a starter's {@code lab.jar}: what the students' command and public tests can reach of the kit's jar. */
final class LabJar {
    static final String NAME = "lab.jar";
    static final String SOURCES = "kit/sources.zip";
    static final String RUNNER = "kit/runner.jar";

    private static final String MAIN = "crashlab.lab.LabMain";
    private static final String KNOWN_METHODS = "crashlab.lab.CourseMethod";
    // Without its provider, the library that Checkstyle logs to prints a warning.
    private static final String LOGGING = "META-INF/services/org.slf4j.spi.SLF4JServiceProvider";
    // All of JUnit, since an IDE that finds a part of its launcher here does not add its own.
    private static final Pattern API =
            Pattern.compile("(crashlab/(engine|replay/junit)|org/(jspecify|junit))/.*\\.class");
    private static final Pattern ON_REAL_FILES = Pattern.compile("crashlab/engine/(file|live)/.*");
    private static final Pattern NOTICE = Pattern.compile("META-INF/(licenses/.+|LICENSE.*|NOTICE.*)");
    private static final Pattern TRANSLATION = Pattern.compile(".*/messages_\\w+\\.properties");

    private LabJar() {}

    /** {@code kit} has the files of {@code crashlab.jar}. */
    static SortedMap<String, byte[]> files(GradeOptions options, Map<String, byte[]> kit) {
        SortedMap<String, byte[]> files = ClassClosure.of(roots(options, kit), kit);
        Set<String> packages = files.keySet().stream().map(LabJar::folderOf).collect(toSet());
        SortedMap<String, byte[]> runner = BundledFiles.unzip(BundledFiles.read("runner.jar"));
        runner.keySet().retainAll(files.keySet());
        kit.forEach((path, content) -> {
            boolean resource =
                    !path.endsWith(".class") && !TRANSLATION.matcher(path).matches();
            if ((resource && packages.contains(folderOf(path)))
                    || NOTICE.matcher(path).matches()
                    || path.equals(LOGGING)) {
                files.put(path, content);
            }
        });
        files.put("META-INF/MANIFEST.MF", lines("Manifest-Version: 1.0", "Main-Class: " + MAIN));
        files.put("META-INF/services/" + KnownMethods.class.getName(), lines(KNOWN_METHODS));
        files.put(
                SubmissionUnderTest.WAIVED,
                lines(options.scheme().textbook().waived().toArray(String[]::new)));
        files.put("kit/" + PublicCourseFile.NAME, PublicCourseFile.write(PublicCourse.of(options)));
        files.put(RUNNER, Archives.zip(runner, Deflater.NO_COMPRESSION));
        files.put(SOURCES, Archives.zip(sources(options), Deflater.NO_COMPRESSION));
        String scenarios = StarterScenarios.fileName(options.assignment());
        files.put("kit/" + scenarios, BundledFiles.read(scenarios));
        return files;
    }

    private static List<String> roots(GradeOptions options, Map<String, byte[]> kit) {
        RecoveryMethod method = options.method();
        List<String> roots = new ArrayList<>(kit.keySet().stream()
                .filter(API.asMatchPredicate())
                .filter(path -> method.bankDemo().isPresent()
                        || !ON_REAL_FILES.matcher(path).matches())
                .toList());
        List<String> named = new ArrayList<>(List.of(MAIN, KNOWN_METHODS, ChildMain.class.getName()));
        named.add(method.getClass().getName());
        method.bankDemo().ifPresent(named::add);
        new String(kit.getOrDefault(LOGGING, new byte[0]), UTF_8).lines().forEach(named::add);
        PublicCourse.suites(options).forEach(suite -> named.add(suite.getName()));
        named.forEach(name -> roots.add(ClassClosure.pathOf(name)));
        return roots;
    }

    /** What grading reads of the kit's own files. */
    private static SortedMap<String, byte[]> sources(GradeOptions options) {
        Assignment assignment = options.assignment();
        SortedMap<String, byte[]> sources = new TreeMap<>();
        for (String start : List.of(
                "skeleton/engine/src/",
                "skeleton/" + assignment.name() + "/src/main/",
                "skeleton/" + assignment.name() + "/scenarios/",
                StyleCheck.RULES)) {
            sources.putAll(BundledFiles.filesUnder(start));
        }
        for (Part part : options.solvedParts()) {
            sources.put("solution/" + SolvedParts.path(assignment, part), options.handedOut(part));
        }
        return sources;
    }

    private static String folderOf(String path) {
        return path.substring(0, path.lastIndexOf('/') + 1);
    }

    private static byte[] lines(String... lines) {
        return (String.join("\n", lines) + "\n").getBytes(UTF_8);
    }
}
