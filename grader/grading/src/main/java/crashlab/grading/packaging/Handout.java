package crashlab.grading.packaging;

import static java.util.stream.Collectors.joining;

import crashlab.gradebook.Points;
import crashlab.grading.bundled.BundledFiles;
import crashlab.grading.grade.GradeOptions;
import crashlab.grading.grade.Rubric;
import crashlab.grading.grade.TestInfo;
import crashlab.grading.grade.Textbook;
import crashlab.grading.submission.SolvedParts;
import crashlab.replay.judge.Rule;
import crashlab.replay.method.RecoveryMethod;
import crashlab.replay.sandbox.Part;
import crashlab.replay.text.TextFiles;
import crashlab.replay.text.ToolException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** An assignment's handout as one course's students should read it. The staff guide lists the tags. */
public final class Handout {
    private static final String FOLDER = "handouts/";

    private final GradeOptions options;
    private final Map<String, byte[]> templates;
    private final RecoveryMethod method;
    private final List<TestInfo> tests;
    private final Map<String, String> files = new HashMap<>(Map.of(Rubric.SCENARIOS, "scenarios/*.scenario"));
    // A shared list may name rows that this method or course lacks, so a misspelt name shows as a row left over.
    private final Map<String, Rule> unlistedRules = new TreeMap<>();
    private final Set<String> unlistedSections = new TreeSet<>();

    private Handout(GradeOptions options, Map<String, byte[]> templates) {
        this.options = options;
        this.templates = templates;
        method = options.method();
        tests = Rubric.tests(options);
        method.allParts().forEach(part -> files.put(part.name(), part.fileName()));
        method.allRules().stream()
                .filter(rule -> !options.scheme().textbook().waived().contains(rule.name()))
                .forEach(rule -> unlistedRules.put(rule.name(), rule));
        tests.forEach(test -> unlistedSections.add(test.section()));
    }

    public static String of(GradeOptions options) {
        return of(options, BundledFiles.filesUnder(FOLDER));
    }

    static String of(GradeOptions options, Map<String, byte[]> templates) {
        Handout handout = new Handout(options, templates);
        String path = handout.method.name() + ".md";
        String text =
                Template.render(path, name -> templates.get(FOLDER + name), handout.method.policy(), handout.tags());
        handout.unlistedRules.values().removeAll(handout.method.optionalRules());
        if (!handout.unlistedRules.isEmpty() || !handout.unlistedSections.isEmpty()) {
            throw new ToolException(path + " leaves out the rules " + handout.unlistedRules.keySet()
                    + " and the sections " + handout.unlistedSections);
        }
        return text;
    }

    private Map<String, Object> tags() {
        Map<String, Boolean> with = new HashMap<>();
        Rubric.optionalSections(options.assignment())
                .forEach(section -> with.put(section, options.scheme().with().contains(section)));
        List.of(Rubric.STYLE, Rubric.SCENARIOS).forEach(section -> with.put(section, Rubric.grades(section, options)));
        Part first = method.parts().get(0);
        Map<String, Object> tags = new HashMap<>();
        tags.put("name", method.name());
        tags.put("sourceFolder", SolvedParts.path(options.assignment(), first).replace(first.fileName(), ""));
        tags.put("partNames", options.gradedParts().stream().map(Part::name).collect(joining(", ")));
        tags.put("firstPart", options.gradedParts().get(0).name());
        tags.put("file", files);
        tags.put("writtenFiles", fileNames(options.writtenParts()));
        tags.put("solvedFiles", fileNames(options.solvedParts()));
        tags.put("with", with);
        tags.put("rules", (UnaryOperator<String>) this::rulesTable);
        tags.put("points", (UnaryOperator<String>) this::pointsTable);
        Textbook textbook = options.scheme().textbook();
        tags.put("keepsTables", method.keepsTables());
        tags.put("bankDemo", method.bankDemo().isPresent());
        tags.put("questions", (UnaryOperator<String>) this::questions);
        tags.put("coverage", options.coverage());
        tags.put("loserAbort", textbook.loserAbort());
        tags.put("winnerEndAfterRedo", textbook.winnerEndAfterRedo());
        tags.put(
                "waived",
                method.allRules().stream()
                        .filter(rule -> textbook.waive().contains(rule.name()))
                        .map(rule -> "- `" + rule.name() + "`: " + rule.statement())
                        .collect(joining("\n")));
        return tags;
    }

    private String rulesTable(String names) {
        return Stream.of(names.split("\\s+"))
                .flatMap(name -> Stream.ofNullable(unlistedRules.remove(name)))
                .map(rule -> "| `" + rule.name() + "` | " + rule.statement() + " | "
                        + (rule.isConvention() ? "convention" : "protects data") + " |\n")
                .collect(joining("", "| Rule | What it asks | Kind |\n|---|---|---|\n", ""));
    }

    /** The questions on one task, without the quoted lines that answer them. */
    private String questions(String part) {
        String path = "questions/" + method.name() + ".md";
        String asked = TextFiles.decode(templates.getOrDefault(FOLDER + path, new byte[0]))
                .lines()
                .dropWhile(line -> !line.strip().equals("## " + part.strip()))
                .skip(1)
                .takeWhile(line -> !line.startsWith("## "))
                .filter(line -> !line.isBlank() && !line.strip().startsWith(">"))
                .collect(joining("\n"));
        if (asked.isEmpty()) {
            throw new ToolException(path + " has no questions under '## " + part + "'");
        }
        return "**Check your understanding.** These questions earn no points.\n\n" + asked;
    }

    /** Each line is {@code SECTION: TITLE}. */
    private String pointsTable(String titles) {
        StringBuilder table = new StringBuilder(
                "| Task | File | Section | Public points | Hidden points | Points |\n|---|---|---|---|---|---|\n");
        for (String line : titles.lines().toList()) {
            String section = line.split(":", 2)[0];
            String file = files.containsKey(section) ? "`" + files.get(section) + "` " : "";
            String label = "|" + line.substring(line.indexOf(':') + 1) + " | " + file + "| `" + section + "` | ";
            if (options.scheme().solved().contains(section)) {
                table.append(label + "| | given |\n");
            } else if (unlistedSections.remove(section)) {
                table.append(label + points(test -> test.section().equals(section)));
            }
        }
        return table + "| Total | | | " + points(test -> true);
    }

    private String points(Predicate<TestInfo> row) {
        return Stream.of(row.and(TestInfo::isVisible), row.and(test -> !test.isVisible()), row)
                .map(cell -> Points.text(tests.stream()
                        .filter(cell)
                        .mapToDouble(TestInfo::maxScore)
                        .sum()))
                .collect(joining(" | ", "", " |\n"));
    }

    private static String fileNames(List<Part> parts) {
        return parts.stream().map(part -> "`" + part.fileName() + "`").collect(joining(", "));
    }
}
