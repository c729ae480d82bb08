package crashlab.writtenlogs;

import crashlab.replay.assignment.Assignment;
import crashlab.replay.assignment.Catalog;
import crashlab.replay.explore.Reference;
import crashlab.replay.method.RecoveryMethod;
import crashlab.replay.report.FailureText;
import crashlab.replay.sandbox.Part;
import crashlab.replay.scenario.Expected;
import crashlab.replay.scenario.InitialState;
import crashlab.replay.scenario.Scenario;
import crashlab.replay.scenario.Setup;
import crashlab.replay.scenario.Step;
import crashlab.replay.scenario.Tables;
import crashlab.replay.text.InputException;
import crashlab.replay.text.TextFiles;
import crashlab.replay.trace.Stable;
import crashlab.writtenlogs.notation.LineException;
import crashlab.writtenlogs.notation.LogReader;
import crashlab.writtenlogs.notation.WrittenLog;
import java.nio.file.Path;
import java.util.ArrayList;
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
        return InputException.inFile(file, () -> from(text, assignment, catalog));
    }

    static List<Scenario> from(String text, Assignment assignment, Catalog catalog) {
        RecoveryMethod method = assignment.method();
        WrittenLog log = new LogReader(catalog).parseAssuming(text, method);
        if (!log.method().equals(method)) {
            throw new InputException("it is a log of " + log.method() + ", but the assignment is " + method);
        }
        if (log.records().size() > MAX_RECORDS) {
            throw new LineException(
                    log.records().get(MAX_RECORDS).line(), "a test's log may have " + MAX_RECORDS + " records");
        }
        List<Scenario> tests =
                ofEachPart(assignment, LogFamilies.of(method, catalog).asInitialState(log));
        Reference.explorer(method).explore(tests).ifPresent(failure -> {
            throw new InputException("the assignment's engine could not have written this log, and even the reference"
                    + " fails on it:\n" + FailureText.brief(failure).stripTrailing());
        });
        return tests;
    }

    /** One test for each part of the restart, with its answers if the assignment records any. */
    private static List<Scenario> ofEachPart(Assignment assignment, Stable start) {
        InitialState initial =
                new InitialState(start.log(), start.master(), start.disk().pages(), Tables.EMPTY);
        List<Scenario> tests = new ArrayList<>();
        for (Part part : assignment.method().restartParts()) {
            Setup setup = new Setup(
                    assignment.method(),
                    part.name(),
                    Setup.MIN_POOL_FRAMES,
                    start.disk().pageSize(),
                    false);
            Scenario test = new Scenario(setup, initial, List.of(new Step.Restart()), Expected.NOTHING);
            tests.add(assignment.answerKey().answer(test).orElse(test));
        }
        return tests;
    }
}
