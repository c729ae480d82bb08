package crashlab.grading.publish;

import static java.nio.charset.StandardCharsets.UTF_8;

import crashlab.grading.grade.Result;
import crashlab.grading.grade.Reveal;
import crashlab.grading.grade.Row;
import crashlab.replay.judge.Failure;
import crashlab.replay.text.AtomicFile;
import crashlab.replay.text.FileNames;
import crashlab.replay.text.InputException;
import crashlab.replay.tracepage.TracePage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A page to step through for each failure that the student may see in full. */
public final class TracePages {
    private static final Pattern NAME = Pattern.compile("trace-[\\w.-]+\\.html");

    private TracePages() {}

    /** Writes them, in place of an earlier grading's, and returns their paths. */
    public static List<Path> write(Result result, Path folder) {
        clear(folder);
        List<Path> pages = new ArrayList<>();
        for (Row row : result.rows()) {
            Failure failure = row.failure();
            boolean revealed = row.isVisible() || result.options().reveal() == Reveal.SCENARIO;
            if (failure != null && revealed && !row.repeat() && row.test().maxOutput() > 0 && !row.hitsAStub()) {
                Path page = folder.resolve("trace-"
                        + FileNames.safe(row.test().number() + "-"
                                + failure.finding().rule().name()) + ".html");
                AtomicFile.write(page, TracePage.of(failure).getBytes(UTF_8));
                pages.add(page);
            }
        }
        return pages;
    }

    /** Removes the pages of an earlier grading, which would show bugs that are gone. */
    public static void clear(Path folder) {
        if (!Files.exists(folder)) {
            return;
        }
        try (Stream<Path> files = Files.list(folder)) {
            for (Path page : files.filter(
                            file -> NAME.matcher(FileNames.of(file)).matches())
                    .toList()) {
                Files.delete(page);
            }
        } catch (IOException e) {
            throw new InputException(folder + " is not a folder that can be written: " + e, e);
        }
    }
}
