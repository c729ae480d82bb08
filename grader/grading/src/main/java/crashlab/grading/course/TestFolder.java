package crashlab.grading.course;

import crashlab.grading.grade.ExtraTest;
import crashlab.replay.assignment.Assignment;
import crashlab.replay.assignment.Catalog;
import crashlab.replay.explore.Reference;
import crashlab.replay.judge.Failure;
import crashlab.replay.report.FailureText;
import crashlab.replay.sandbox.Part;
import crashlab.replay.scenario.Scenario;
import crashlab.replay.text.FileNames;
import crashlab.replay.text.InputException;
import crashlab.replay.text.TextFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads the staff's extra tests, and refuses any that a correct solution could fail. */
record TestFolder(Assignment assignment, Set<String> with, Catalog catalog, LogTestReader logs) {
    private static final int MAX_FILES = 500;
    private static final int MAX_FILE_BYTES = 32 << 20;
    // Notepad adds .txt to whatever name it is given.
    private static final Pattern TEST = Pattern.compile("(?is)[^.].*\\.(log|scenario)(\\.txt)?");

    List<ExtraTest> read(Path folder) {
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
        return files.stream().map(this::test).toList();
    }

    private ExtraTest test(Path file) {
        boolean isLog = FileNames.of(file).matches("(?is).*\\.log(\\.txt)?");
        List<Scenario> scenarios = isLog ? logs.read(file, assignment, catalog) : List.of(fairScenario(file));
        return new ExtraTest(FileNames.of(file), TextFiles.read(file, MAX_FILE_BYTES), scenarios);
    }

    private Scenario fairScenario(Path file) {
        Scenario scenario = Scenario.read(file, catalog);
        if (!scenario.setup().method().equals(assignment.method())) {
            throw new InputException(
                    file + " is for " + scenario.setup().method().name() + ", not " + assignment.name());
        }
        for (Part part : assignment.method().partsUsedBy(scenario.setup().test())) {
            if (!assignment.parts().contains(part) && !with.contains(part.name())) {
                throw new InputException(file + " needs the optional section " + part.name());
            }
        }
        Optional<Failure> failure = InputException.inFile(
                file, () -> Reference.explorer(assignment.method()).explore(List.of(scenario)));
        if (failure.isPresent()) {
            Scenario.requirePossible(file, catalog);
            throw new InputException(file + " cannot be a test, as the reference solution fails it.\n"
                    + FailureText.brief(failure.get()).strip());
        }
        return scenario;
    }
}
