package crashlab.replay.junit;

import crashlab.replay.text.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;

/** The scenarios that a student has saved for one assignment, as tests. */
public final class SavedScenarios {
    private SavedScenarios() {}

    /** All of them; or with {@code -Dscenario=NAME}, those whose file names start so. */
    public static Stream<DynamicTest> of(String assignment, Lab lab) throws IOException {
        // An IDE may run tests from the project's folder, not the module's.
        Path fromProject = Path.of(assignment, "scenarios");
        Path folder = Files.isDirectory(fromProject) ? fromProject : Path.of("scenarios");
        String wanted = System.getProperty("scenario", "");
        List<DynamicTest> tests = lab.replayAll(folder)
                .filter(test -> test.getDisplayName().startsWith(wanted))
                .toList();
        if (tests.isEmpty() && !wanted.isEmpty()) {
            throw new InputException(
                    "no .scenario file in " + folder.toAbsolutePath() + " starts with '" + wanted + "'");
        }
        if (tests.isEmpty() && System.getProperty("groups", "").equals("scenarios")) {
            throw new InputException("there is no .scenario file in " + folder.toAbsolutePath());
        }
        return tests.stream();
    }
}
