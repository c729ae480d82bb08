package crashlab.grader.pack;

import static java.nio.charset.StandardCharsets.UTF_8;

import crashlab.grader.grade.GradeOptions;
import crashlab.grader.grade.Rubric;
import crashlab.grader.kit.Kit;
import crashlab.grader.kit.ToolException;
import crashlab.grader.style.StyleCheck;
import crashlab.grader.submission.GivenParts;
import crashlab.replay.algorithm.Algorithm;
import crashlab.replay.aries.Aries;
import crashlab.tests.suite.Suites;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;

/** The students' project for one assignment: the given modules, its own module, and the handout. */
final class Starter {
    private static final String SKELETON = "skeleton/";
    private static final Pattern MODULE = Pattern.compile("\\h*<module>([^<]+)</module>\n");
    private static final Pattern OWN_DEPENDENCY =
            Pattern.compile("<dependency>\\s*<groupId>crashlab</groupId>\\s*<artifactId>([^<]+)<");
    private static final Pattern CHECKS_PROFILE = profile("checks");
    private static final Pattern STYLE_PROFILE = profile("style");

    private Starter() {}

    /** Throws {@link ToolException} if it would give anything away. */
    static SortedMap<String, byte[]> files(GradeOptions options) {
        SortedMap<String, byte[]> project = project(options);
        List<String> leaks = new LeakCheck(options).leaksIn(project);
        if (!leaks.isEmpty()) {
            throw new ToolException(
                    "the starter would give things away, so it was not written:\n  " + String.join("\n  ", leaks));
        }
        SortedMap<String, byte[]> files = new TreeMap<>();
        project.forEach((path, content) -> files.put(options.assignment().name() + "-lab/" + path, content));
        return files;
    }

    static SortedMap<String, byte[]> project(GradeOptions options) {
        Algorithm assignment = options.assignment();
        Set<String> modules = new TreeSet<>();
        addModule(assignment.name(), modules);
        SortedMap<String, byte[]> files = new TreeMap<>();
        Kit.filesUnder(SKELETON).forEach((full, content) -> {
            String path = full.substring(SKELETON.length());
            String top = path.split("/", 2)[0];
            if (modules.contains(top)
                    || Kit.filesUnder(SKELETON + top + "/pom.xml").isEmpty()) {
                files.put(
                        path,
                        path.endsWith("pom.xml") ? pom(path, modules, options).getBytes(UTF_8) : content);
            }
        });
        if (!Rubric.grades(Rubric.STYLE, options)) {
            files.remove(StyleCheck.RULES.substring(SKELETON.length()));
        }
        removeOptionalSections(files, options);
        options.givenParts()
                .forEach(part -> files.put(
                        GivenParts.path(assignment, part),
                        GivenParts.source(assignment, part).getBytes(UTF_8)));
        files.merge(
                ".gitignore",
                "submission.zip\n".getBytes(UTF_8),
                (old, more) -> (new String(old, UTF_8) + new String(more, UTF_8)).getBytes(UTF_8));
        files.put("README.md", Handout.of(options).getBytes(UTF_8));
        files.put("LICENSE", Kit.text("LICENSE").getBytes(UTF_8));
        return files;
    }

    private static void removeOptionalSections(SortedMap<String, byte[]> files, GradeOptions options) {
        Algorithm assignment = options.assignment();
        assignment.optionalParts().stream()
                .filter(part -> !options.usedParts().contains(part))
                .forEach(part -> files.remove(GivenParts.path(assignment, part)));
        Suites.optional(assignment).forEach((section, classNames) -> {
            if (!options.scheme().with().contains(section)) {
                classNames.forEach(
                        name -> files.remove(assignment.name() + "/src/test/java/" + name.replace('.', '/') + ".java"));
            }
        });
    }

    private static void addModule(String name, Set<String> modules) {
        if (modules.add(name)) {
            OWN_DEPENDENCY
                    .matcher(Kit.text(SKELETON + name + "/pom.xml"))
                    .results()
                    .forEach(found -> addModule(found.group(1), modules));
        }
    }

    /** The POM without other assignments and the maintainers' checks, and with the style check if that is graded. */
    private static String pom(String path, Set<String> modules, GradeOptions options) {
        String pom = MODULE.matcher(Kit.text(SKELETON + path))
                .replaceAll(found -> modules.contains(found.group(1)) ? "$0" : "");
        pom = STYLE_PROFILE.matcher(CHECKS_PROFILE.matcher(pom).replaceAll("")).replaceAll("");
        if (path.equals(options.assignment().name() + "/pom.xml") && Rubric.grades(Rubric.STYLE, options)) {
            String style = STYLE_PROFILE
                    .matcher(Kit.text(SKELETON + Aries.NAME + "/pom.xml"))
                    .results()
                    .findFirst()
                    .orElseThrow()
                    .group();
            pom = (pom.contains("<profiles>")
                            ? pom
                            : pom.replace("</project>", "  <profiles>\n  </profiles>\n</project>"))
                    .replace("<profiles>\n", "<profiles>\n" + style);
        }
        return pom.replaceAll("\\s*<profiles>\\s*</profiles>", "");
    }

    private static Pattern profile(String id) {
        return Pattern.compile("(?:\\h*<!--[^\n]*-->\n)?\\h*<profile>\\s*<id>" + id + "</id>(?s:.*?)</profile>\n");
    }
}
