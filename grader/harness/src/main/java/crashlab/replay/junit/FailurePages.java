package crashlab.replay.junit;

import crashlab.replay.judge.Failure;
import crashlab.replay.trace.Fault;
import crashlab.replay.tracepage.TracePage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;

/** Saves the trace page of a failure in the student's own build folder. */
final class FailurePages {
    private static final Path FOLDER = Path.of("target", "traces");

    private FailurePages() {}

    /** Returns the lines that tell the student where it is. A page that cannot be saved never hides the failure. */
    static String save(Failure failure, String testName) {
        if (failure.finding().is(Fault.Kind.NOT_IMPLEMENTED)) {
            return "";
        }
        String name = failure.scenario().setup().test() + "-" + testName.replaceAll("[^\\p{L}\\p{N}_.-]", "_");
        try {
            Path page = FOLDER.resolve(name + ".html").toAbsolutePath();
            Files.createDirectories(FOLDER);
            Files.writeString(page, TracePage.of(failure));
            return "\nTo step through it, open this page in a browser:\n  " + page.toUri() + "\n";
        } catch (IOException | InvalidPathException e) {
            return "\nThe trace page could not be saved: " + e + "\n";
        }
    }
}
