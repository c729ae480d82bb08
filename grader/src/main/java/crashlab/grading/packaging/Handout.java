package crashlab.grading.packaging;

import static java.util.stream.Collectors.joining;

import crashlab.grading.bundled.BundledFiles;
import crashlab.grading.grade.GradeOptions;
import crashlab.grading.grade.Rubric;
import crashlab.replay.sandbox.Part;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** An assignment's handout as one course's students should read it. */
final class Handout {
    /** The headings, in the ARIES handout, of what any assignment may switch on or off. */
    private static final Map<String, String> CHAPTERS =
            new TreeMap<>(Map.of(Rubric.STYLE, "Style", Rubric.SCENARIOS, "Your own scenarios")).descendingMap();

    private Handout() {}

    static String of(GradeOptions options) {
        String name = options.assignment().name();
        StringBuilder text = new StringBuilder(
                        withoutChapters(PointsTable.rewrite(BundledFiles.text(path(name)), options))
                                .stripTrailing())
                .append('\n');
        for (String section : options.scheme().with()) {
            if (!BundledFiles.filesUnder(path(name + "-" + section)).isEmpty()) {
                text.append('\n')
                        .append(BundledFiles.text(path(name + "-" + section))
                                .replace("](" + name + ".md", "](README.md")
                                .strip())
                        .append('\n');
            }
        }
        CHAPTERS.forEach((section, heading) -> {
            if (Rubric.grades(section, options)) {
                String chapter = chapter(heading)
                        .matcher(BundledFiles.text(path("aries")))
                        .results()
                        .findFirst()
                        .orElseThrow()
                        .group();
                text.append('\n')
                        .append(chapter.replace("aries" + "/", name + "/").strip())
                        .append('\n');
            }
        });
        if (text.indexOf("Submit.java") < 0) {
            text.append("\n## Handing in\n\nIn the project's folder, `java"
                    + " Submit.java` makes `submission.zip`. Hand in that file.\n");
        }
        return text.insert(text.indexOf("\n") + 1, givenNote(options)).toString();
    }

    private static String givenNote(GradeOptions options) {
        return options.givenParts().isEmpty()
                ? ""
                : "\n> **In this course you write only " + fileNames(options.writtenParts()) + ".**\n> You are given "
                        + fileNames(options.givenParts()) + ", solved.\n> Read what this page says about them, but do"
                        + " not edit them: the grader uses its own copies.\n";
    }

    private static String fileNames(List<Part> parts) {
        return parts.stream().map(part -> "`" + part.fileName() + "`").collect(joining(", "));
    }

    private static String withoutChapters(String handout) {
        String rest = handout;
        for (String heading : CHAPTERS.values()) {
            rest = chapter(heading).matcher(rest).replaceAll("");
        }
        return rest;
    }

    private static Pattern chapter(String heading) {
        return Pattern.compile("(?ms)^## " + heading + "$.*?(?=^## |\\z)");
    }

    private static String path(String name) {
        return "handouts/" + name + ".md";
    }
}
