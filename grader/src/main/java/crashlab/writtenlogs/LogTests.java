package crashlab.writtenlogs;

import crashlab.replay.assignment.Assignment;
import crashlab.replay.assignment.Catalog;
import crashlab.replay.explore.Reference;
import crashlab.replay.report.FailureText;
import crashlab.replay.scenario.Scenario;
import crashlab.replay.text.InputException;
import crashlab.replay.text.TextFiles;
import crashlab.writtenlogs.notation.LineException;
import crashlab.writtenlogs.notation.LogAlgorithm;
import crashlab.writtenlogs.notation.LogReader;
import crashlab.writtenlogs.notation.WrittenLog;
import java.nio.file.Path;
import java.util.List;

/** Turns a {@code .log} file, written or generated, into graded scenarios. */
public final class LogTests {
    /** The most records of a log that is used as a test. */
    public static final int MAX_RECORDS = 1_000;

    private LogTests() {}

    /**
     * The file's scenarios, each of which the reference passes. A file that names no algorithm is read as one of this
     * assignment. Throws {@link InputException} with the file and the line.
     */
    public static List<Scenario> from(Path file, Assignment assignment, Catalog catalog) {
        String text = TextFiles.read(file, LogReader.MAX_BYTES);
        return LogReader.inFile(file, () -> from(text, LogAlgorithm.named(assignment.name())));
    }

    private static List<Scenario> from(String text, LogAlgorithm algorithm) {
        WrittenLog log = LogReader.parseAssuming(text, algorithm);
        if (log.algorithm() != algorithm) {
            throw new InputException("it is a log of " + log.algorithm() + ", but the assignment is " + algorithm);
        }
        if (log.records().size() > MAX_RECORDS) {
            throw new LineException(
                    log.records().get(MAX_RECORDS).line(), "a test's log may have " + MAX_RECORDS + " records");
        }
        List<Scenario> tests = LogMethod.of(algorithm).tests().apply(log);
        Reference.explorer(algorithm.method()).explore(tests).ifPresent(failure -> {
            throw new InputException("the assignment's engine could not have written this log, and even the reference"
                    + " fails on it:\n" + FailureText.brief(failure).stripTrailing());
        });
        return tests;
    }
}
