package crashlab.tools;

import crashlab.audit.BugBank;
import crashlab.cli.Main;
import crashlab.replay.assignment.Assignment;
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
public final class ClassArchiveRun {
    private ClassArchiveRun() {}

    public static void main(String[] arguments) throws IOException {
        Path folder = Files.createTempDirectory("crashlab-archive-");
        try {
            Assignment assignment = new Assignments().defaultAssignment();
            Path buggy = folder.resolve("buggy");
            BugBank.named(assignment, "oldest-first")
                    .upload()
                    .files()
                    .forEach((path, content) -> AtomicFile.write(buggy.resolve(path), content));
            Path log = folder.resolve(assignment.name() + "-1-001.log");
            run("generate", "--seed", "1", "--out", folder.toString());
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
            throw new ToolException("the command " + arguments[0] + " failed");
        }
    }
}
