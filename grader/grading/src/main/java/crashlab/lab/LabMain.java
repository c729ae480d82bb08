package crashlab.lab;

import static java.nio.charset.StandardCharsets.UTF_8;

import crashlab.grading.bundled.BundledFiles;
import crashlab.grading.grade.PublicCourse;
import crashlab.grading.grade.PublicCourseFile;
import crashlab.grading.grade.PublicGrader;
import crashlab.grading.grade.PublicGrader.Graded;
import crashlab.grading.grade.Row;
import crashlab.grading.publish.Terminal;
import crashlab.grading.submission.Build;
import crashlab.replay.judge.Failure;
import crashlab.replay.scenario.Scenario;
import crashlab.replay.text.AtomicFile;
import crashlab.replay.text.Excerpt;
import crashlab.replay.text.InputException;
import crashlab.replay.text.TextFiles;
import crashlab.replay.text.ToolException;
import crashlab.replay.tracepage.TracePage;
import java.io.File;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;

/** The entry point of {@code lab.jar}. Exit 0: all that ran passed. Exit 1: something failed. Exit 2: bad usage. */
public final class LabMain {
    private static final int FAILED = 1;
    private static final int BAD_INPUT = 2;
    private static final int MAX_OBJECTIONS = 5;
    private static final String HELP = """
            java -jar lab.jar               Run all that can be scored here.
            java -jar lab.jar SECTION...    Run these sections, or tests by their numbers.
                                            The sections are: %s.
            java -jar lab.jar replay NAME   Run one saved scenario, and show all that your code prints.
            java -jar lab.jar trace [WHAT]  Step through a scenario, or the first failure of some tests, in a browser.
            %sjava -jar lab.jar submit        Make submission.zip, the file to hand in.
            It exits with 0 only if all that it ran passed. README.md is the handout.""";
    private static final String BANK_HELP =
            "java -jar lab.jar bank [KILLS]  Run a bank on your code, and kill it 20 times, or as often as you say.\n";

    private final PublicCourse course;
    private final Project project;
    private final PrintStream out;
    private final Colours colours;

    LabMain(PublicCourse course, Path folder, PrintStream out, Colours colours) {
        this.course = course;
        this.project = new Project(folder, course.assignment().name());
        this.out = out;
        this.colours = colours;
    }

    public static void main(String[] arguments) {
        try {
            Build.requireJdk();
            LabMain lab = new LabMain(
                    PublicCourseFile.ofThisJar(),
                    Objects.requireNonNull(BundledFiles.location().getParent()),
                    System.out,
                    new Colours(Terminal.hasColour()));
            System.exit(lab.run(List.of(arguments)));
        } catch (InputException | ToolException e) {
            System.err.println("lab.jar: " + e.getMessage());
            System.exit(e instanceof InputException ? BAD_INPUT : FAILED);
        }
    }

    int run(List<String> words) {
        List<String> rest = words.stream().skip(1).toList();
        if (words.stream().anyMatch(word -> word.matches("-h|(--)?help"))) {
            out.println(HELP.formatted(
                    String.join(", ", Selection.sections(course)), bankDemo().isPresent() ? BANK_HELP : ""));
            return 0;
        }
        return switch (words.isEmpty() ? "" : words.get(0)) {
            case "replay" -> replay(rest, false);
            case "trace" -> namesAFile(rest) ? replay(rest, true) : test(rest, true);
            case "bank" -> bank(rest);
            case "submit" -> submit(rest);
            default -> namesAFile(words) ? replay(words, false) : test(words, false);
        };
    }

    private boolean namesAFile(List<String> words) {
        return words.size() == 1
                && !Selection.sections(course).contains(words.get(0))
                && project.scenario(words.get(0))
                        .filter(file -> file.toString().matches("(?is).*\\.scenario(\\.txt)?"))
                        .isPresent();
    }

    private int test(List<String> words, boolean trace) {
        Selection selection = Selection.of(words, course);
        try (PublicGrader grader = new PublicGrader(course)) {
            return show(selection, grader.grade(project::upload, selection.numbers(), selection.saved()), trace);
        }
    }

    private int replay(List<String> words, boolean trace) {
        if (words.size() != 1) {
            throw new InputException(
                    "'replay' takes the name of one scenario in " + project.scenarios() + ", or a path");
        }
        Path file = project.scenario(words.get(0))
                .orElseThrow(() -> new InputException(
                        "there is no scenario '" + Excerpt.of(words.get(0), 80) + "', in " + project.scenarios()
                                + " or as a path. To replay a public test, copy its text into a file there."));
        byte[] content = TextFiles.read(file, Scenario.MAX_TEXT_BYTES).getBytes(UTF_8);
        try (PublicGrader grader = new PublicGrader(course)) {
            return show(
                    new Selection(List.of(), false, false, Optional.of(words.get(0))),
                    grader.replay(project::upload, project.pathInUpload(file), content, Echo.to(out)),
                    trace);
        }
    }

    private int show(Selection selection, Graded graded, boolean trace) {
        if (graded.rows().isEmpty()) {
            throw new InputException(
                    selection.rows().isEmpty()
                            ? "there is no .scenario file in " + project.scenarios()
                            : "only the server can score that");
        }
        Screen screen = new Screen(course, selection, graded, colours);
        Optional<Failure> failure = screen.focus().flatMap(Focus::trace);
        List<String> advice = new ArrayList<>(screen.advice(
                project.scenarios(),
                failure.filter(unused -> selection.replayed().isEmpty()).flatMap(this::save)));
        if (trace) {
            advice.add(failure.map(TracePage::of)
                    .or(() -> graded.soundPage().map(Supplier::get))
                    .map(this::open)
                    .orElse("There is no trace page: one needs a rule broken in a run, or a"
                            + " scenario with fixed crashes."));
        }
        screen.lines(advice).forEach(out::println);
        return graded.rows().stream().allMatch(Row::passed) ? 0 : FAILED;
    }

    /** A folder that cannot be written never hides the failure. */
    private Optional<String> save(Failure failure) {
        Path file = project.target().resolve("failure.scenario");
        try {
            AtomicFile.write(file, failure.scenario().toString().getBytes(UTF_8));
            return Optional.of(project.shown(file));
        } catch (InputException unwritable) {
            return Optional.empty();
        }
    }

    private String open(String html) {
        Path page = project.target().resolve("trace.html");
        AtomicFile.write(page, html.getBytes(UTF_8));
        return (Programs.browse(page) ? "The trace page is " : "Open this trace page in a browser: ") + page.toUri();
    }

    private int bank(List<String> words) {
        String main = bankDemo().orElseThrow(() -> new InputException("this assignment has no bank demo"));
        if (words.size() > 1) {
            throw new InputException("'bank' takes only the number of kills");
        }
        Build build;
        try (PublicGrader grader = new PublicGrader(course)) {
            build = grader.build(project::upload);
        }
        if (!build.problems().isEmpty()) {
            out.println(build.problems().values().iterator().next());
            return FAILED;
        }
        Path classes = project.target().resolve("bank-classes");
        build.classes()
                .forEach((name, code) -> AtomicFile.write(classes.resolve(name.replace('.', '/') + ".class"), code));
        String classPath = "target/bank-classes" + File.pathSeparator
                + BundledFiles.location().getFileName();
        return Programs.java(project.folder(), "-cp", classPath, main, "target", words.isEmpty() ? "20" : words.get(0));
    }

    private int submit(List<String> words) {
        if (!words.isEmpty() || !Files.exists(project.folder().resolve("Submit.java"))) {
            throw new InputException(
                    words.isEmpty()
                            ? "Submit.java is missing; restore it from the starter"
                            : "'submit' takes nothing more");
        }
        int written = Programs.java(project.folder(), "Submit.java");
        try (PublicGrader grader = new PublicGrader(course)) {
            List<String> objections = grader.objections(project::upload);
            objections.stream()
                    .limit(MAX_OBJECTIONS)
                    .forEach(why -> out.println(
                            colours.open("Warning: ") + why.lines().findFirst().orElse("")));
            if (!objections.isEmpty()) {
                out.println(colours.strong(
                        "The zip is written, but some of it will earn nothing. For the details: " + Screen.COMMAND));
            }
            return written != 0 || objections.isEmpty() ? written : FAILED;
        }
    }

    private Optional<String> bankDemo() {
        return course.assignment().method().bankDemo();
    }
}
