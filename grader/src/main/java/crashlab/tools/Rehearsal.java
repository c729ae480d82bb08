package crashlab.tools;

import crashlab.cli.Main;
import crashlab.grading.audit.BugBank;
import crashlab.replay.text.AtomicFile;
import crashlab.replay.text.ToolException;
import crashlab.tests.Assignments;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.io.file.PathUtils;

/**
 * Runs the common commands once. The launcher has the JVM record the classes that this loads, and maps that archive
 * on every later start in place of reading and verifying them again. It runs as a source file on the jar alone, since
 * an archive fits only the class path that made it.
 */
public final class Rehearsal {
    private Rehearsal() {}

    public static void main(String[] arguments) throws IOException {
        Path folder = Files.createTempDirectory("crashlab-rehearsal-");
        try {
            Path buggy = folder.resolve("buggy");
            BugBank.named(new Assignments().defaultAssignment(), "oldest-first")
                    .upload()
                    .files()
                    .forEach((path, content) -> AtomicFile.write(buggy.resolve(path), content));
            Path log = Files.writeString(folder.resolve("exam.log"), """
                    10 UPDATE T1 P1 a 0 5
                    20 BEGIN_CHECKPOINT
                    30 END_CHECKPOINT txns={T1:running:10} dpt={P1:10}
                    40 UPDATE T2 P2 b 0 6
                    50 COMMIT T2
                    """);
            run(
                    "grade",
                    buggy.toString(),
                    "--results",
                    folder.resolve("results.json").toString());
            run("explain", log.toString());
            run("explain", log.toString(), "--format", "json");
        } finally {
            PathUtils.deleteDirectory(folder);
        }
    }

    private static void run(String... arguments) {
        PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
        if (Main.run(nowhere, nowhere, arguments) != 0) {
            throw new ToolException("the rehearsal of " + arguments[0] + " failed");
        }
    }
}
