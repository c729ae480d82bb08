package crashlab.aries;

import crashlab.replay.junit.Lab;
import crashlab.replay.junit.LabExtension;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.extension.ExtendWith;

/** Runs each {@code .scenario} file in this module's {@code scenarios} folder. It earns no points. */
@ExtendWith(LabExtension.class)
class ReplayTest {
    @TestFactory
    Stream<DynamicTest> savedScenarios(Lab lab) throws IOException {
        // An IDE may run tests from the project's folder, not the module's.
        Path fromProject = Path.of("aries", "scenarios");
        return lab.replayAll(Files.isDirectory(fromProject) ? fromProject : Path.of("scenarios"));
    }
}
