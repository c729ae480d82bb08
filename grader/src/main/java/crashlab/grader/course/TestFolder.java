package crashlab.grader.course;

import crashlab.grader.grade.ExtraTest;
import crashlab.grader.kit.FileNames;
import crashlab.grader.logs.LogTests;
import crashlab.grader.notation.LogReader;
import crashlab.replay.algorithm.Algorithm;
import crashlab.replay.algorithm.Part;
import crashlab.replay.explore.Failure;
import crashlab.replay.report.FailureText;
import crashlab.replay.scenario.Scenario;
import crashlab.replay.text.InputException;
import crashlab.replay.text.TextFiles;
import crashlab.tests.suite.Reference;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads the staff's extra tests, and refuses any that a correct solution could fail. */
final class TestFolder {
    private static final int MAX_FILES = 500;
    // Notepad adds .txt to whatever name it is given.
    private static final Pattern TEST = Pattern.compile("(?is)[^.].*\\.(log|scenario)(\\.txt)?");

    private TestFolder() {}

    static List<ExtraTest> read(Path folder, Algorithm assignment, Set<String> with) {
        if (!Files.isDirectory(folder)) {
            throw new InputException("there is no folder of tests at " + folder);
        }
        List<Path> files;
        try (Stream<Path> all = Files.list(folder)) {
            files = all.filter(file -> TEST.matcher(FileNames.of(file)).matches())
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw new InputException(folder + " cannot be read: " + e, e);
        }
        if (files.isEmpty() || files.size() > MAX_FILES) {
            throw new InputException(
                    folder + " must hold from 1 to " + MAX_FILES + " .log or .scenario files, and has " + files.size());
        }
        return files.stream().map(file -> test(file, assignment, with)).toList();
    }

    private static ExtraTest test(Path file, Algorithm assignment, Set<String> with) {
        boolean isLog = FileNames.of(file).matches("(?is).*\\.log(\\.txt)?");
        List<Scenario> scenarios =
                isLog ? LogTests.from(file, assignment) : List.of(fairScenario(file, assignment, with));
        return new ExtraTest(
                FileNames.of(file),
                TextFiles.read(file, Math.max(Scenario.MAX_TEXT_BYTES, LogReader.MAX_BYTES)),
                scenarios);
    }

    private static Scenario fairScenario(Path file, Algorithm assignment, Set<String> with) {
        Scenario scenario = Scenario.read(file);
        if (!scenario.setup().algorithm().equals(assignment.name())) {
            throw new InputException(file + " is for " + scenario.setup().algorithm() + ", not " + assignment.name());
        }
        for (Part part : assignment.partsUsedBy(scenario.setup().test())) {
            if (!assignment.parts().contains(part) && !with.contains(part.name())) {
                throw new InputException(file + " needs the optional section " + part.name());
            }
        }
        Optional<Failure> failure;
        try {
            failure = Reference.explorer(assignment.name()).explore(List.of(scenario));
        } catch (InputException e) {
            throw new InputException(file + ": " + e.getMessage(), e);
        }
        if (failure.isPresent()) {
            throw new InputException(file + " cannot be a test, as the reference solution fails it.\n"
                    + FailureText.brief(failure.get()).strip());
        }
        return scenario;
    }
}
