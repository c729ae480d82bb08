package crashlab.grading.packaging;

import crashlab.grading.bundled.BundledFiles;
import crashlab.grading.course.CourseFile;
import crashlab.grading.grade.GradeOptions;
import crashlab.grading.grade.PublicCourse;
import crashlab.grading.submission.SolvedParts;
import crashlab.replay.assignment.Assignment;
import crashlab.replay.scenario.Scenario;
import crashlab.replay.text.TextFiles;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Looks through a starter for what students must not get. It compares runs of tokens, so a copy is found whatever its
 * file, layout and comments, and after small edits. It cannot find a solution that was written afresh.
 */
final class LeakCheck {
    private static final Pattern REGION = Pattern.compile("(?s)// BEGIN SOLUTION[^\n]*\n(.*?)// END SOLUTION");
    private static final Pattern TOKEN = Pattern.compile("\\w+|\\S");
    private static final Pattern COMMENT = Pattern.compile("(?m)//.*$|/\\*\\*(?s:.*?)\\*/");
    private static final Pattern HIDDEN_TEST = Pattern.compile(
            "(?m)^package crashlab\\.(tests|grading|writtenlogs|document|compare|audit|cli|lab|roster|archive"
                    + "|download|gradebook|tools)\\b|^"
                    + " *+(@GradedTest\\(.*)?visibility = (?!GradedTest.VISIBLE|\"visible\")");
    private static final Pattern COMPILED = Pattern.compile("(?is).*\\.(class|jar|zip|bugs|planted)");
    private static final Pattern STAFF_ONLY =
            Pattern.compile("crashlab/(tests|writtenlogs|compare|audit|cli|tools)/.*|.*\\.(planted|bugs)");
    private static final int RUN = 6;
    // A method of a line or two is too ordinary to be anyone's secret.
    private static final int MIN_RUNS = 30;
    private static final double SHARE_OF_A_COPY = 0.8;

    private record Secret(String name, Set<String> runs) {}

    private final GradeOptions options;
    private final List<Secret> secrets = new ArrayList<>();
    private final Map<Scenario, String> secretScenarios = new HashMap<>();

    LeakCheck(GradeOptions options) {
        this.options = options;
        Assignment assignment = options.assignment();
        Set<String> solved = solvedPaths();
        BundledFiles.filesUnder("solution/" + assignment.name() + "/").forEach((path, content) -> {
            String text = TextFiles.decode(content);
            if (path.endsWith(".scenario")) {
                secretScenarios.put(Scenario.parse(text, options.catalog()), "the staff's scenario " + path);
            } else if (!solved.contains(path.substring("solution/".length()))) {
                REGION.matcher(text)
                        .results()
                        .map(region -> new Secret(
                                "the solution of " + path.substring(path.lastIndexOf('/') + 1),
                                runs(COMMENT.matcher(region.group(1)).replaceAll(" "))))
                        .filter(secret -> secret.runs().size() >= MIN_RUNS)
                        .forEach(secrets::add);
            }
        });
        options.scheme()
                .extraTests()
                .forEach(test -> test.scenarios()
                        .forEach(scenario -> secretScenarios.put(scenario, "the hidden test " + test.fileName())));
    }

    /** One line for each leak. Paths are from the project's folder. */
    List<String> leaksIn(SortedMap<String, byte[]> project) {
        Set<String> solved = solvedPaths();
        return project.entrySet().stream()
                // What a course gives on purpose may resemble what it asks for, as a rollback resembles undo.
                .filter(file -> !solved.contains(file.getKey()))
                .flatMap(file -> leaksIn(file.getKey(), TextFiles.decode(file.getValue()))
                        .map(what -> file.getKey() + " holds " + what))
                .distinct()
                .toList();
    }

    /** The same for the files of lab.jar, and of the two archives in it. */
    List<String> leaksInJar(SortedMap<String, byte[]> jar) {
        Set<String> suites =
                PublicCourse.suites(options).stream().map(Class::getName).collect(Collectors.toSet());
        Stream<String> compiled = Stream.concat(jar.keySet().stream(), unpacked(jar, LabJar.RUNNER).keySet().stream())
                .filter(path -> isSecret(path)
                        && !suites.contains(path.replaceFirst("[$.].*", "").replace('/', '.')))
                .map(path -> LabJar.NAME + " holds " + path);
        SortedMap<String, byte[]> sources = new TreeMap<>();
        unpacked(jar, LabJar.SOURCES)
                .forEach((path, content) -> sources.put(path.substring(path.indexOf('/') + 1), content));
        return Stream.concat(compiled, leaksIn(sources).stream().map(leak -> "in " + LabJar.NAME + ", " + leak))
                .distinct()
                .toList();
    }

    /** A hidden test, a reference, a planted bug, or another method. */
    private boolean isSecret(String path) {
        return STAFF_ONLY.matcher(path).matches()
                || options.catalog().methods().stream()
                        .anyMatch(method -> path.startsWith(
                                        method.parts().get(0).packageName().replace('.', '/') + "/")
                                || (!method.equals(options.method())
                                        && path.equals(ClassClosure.pathOf(
                                                method.getClass().getName()))));
    }

    private static SortedMap<String, byte[]> unpacked(SortedMap<String, byte[]> jar, String path) {
        return BundledFiles.unzip(jar.getOrDefault(path, new byte[0]));
    }

    private Stream<String> leaksIn(String path, String text) {
        if (COMPILED.matcher(path).matches()) {
            return Stream.of("compiled or packed code, which cannot be checked");
        }
        if (text.contains("// BEGIN SOLUTION")) {
            return Stream.of("a region that is marked as a solution");
        }
        if (path.endsWith(".java") && HIDDEN_TEST.matcher(text).find()) {
            return Stream.of("a hidden test");
        }
        if (path.endsWith(CourseFile.NAME)) {
            return Stream.of("the course's seed");
        }
        if (path.endsWith(".scenario")) {
            return Stream.ofNullable(secretScenarios.get(Scenario.parse(text, options.catalog())));
        }
        // Code may be broken up by comments, or be commented out.
        Set<String> runs = new HashSet<>(runs(COMMENT.matcher(text).replaceAll(" ")));
        runs.addAll(runs(text.replaceAll("(?m)^\\h*+(//|\\*)", " ")));
        return secrets.stream()
                .filter(secret -> secret.runs().stream().filter(runs::contains).count()
                        >= SHARE_OF_A_COPY * secret.runs().size())
                .map(Secret::name);
    }

    private Set<String> solvedPaths() {
        return options.solvedParts().stream()
                .map(part -> SolvedParts.path(options.assignment(), part))
                .collect(Collectors.toSet());
    }

    private static Set<String> runs(String text) {
        List<String> tokens =
                TOKEN.matcher(text).results().map(token -> token.group()).toList();
        return IntStream.rangeClosed(RUN, tokens.size())
                .mapToObj(end -> String.join(" ", tokens.subList(end - RUN, end)))
                .collect(Collectors.toSet());
    }
}
