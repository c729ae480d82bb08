package crashlab.grading.course;

import crashlab.replay.assignment.Assignment;
import crashlab.replay.assignment.Catalog;
import crashlab.replay.scenario.Scenario;
import crashlab.replay.text.InputException;
import java.nio.file.Path;
import java.util.List;

/** Turns a {@code .log} file into scenarios that the reference passes. Grading itself reads no written log. */
public interface LogTestReader {
    /** Throws {@link InputException} with the file and the line. */
    List<Scenario> read(Path file, Assignment assignment, Catalog catalog);
}
