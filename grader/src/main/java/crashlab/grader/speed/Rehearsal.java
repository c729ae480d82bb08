package crashlab.grader.speed;

import crashlab.grader.audit.Bank;
import crashlab.grader.cli.Main;
import crashlab.replay.algorithm.Algorithms;
import crashlab.replay.aries.Aries;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;

/**
 * Runs the common commands once. The launcher has the JVM record the classes that this loads, and maps that archive
 * on every later start in place of reading and verifying them again.
 */
public final class Rehearsal {
    private Rehearsal() {}

    public static void main(String[] arguments) throws IOException {
        try (Workbench bench = new Workbench()) {
            Path buggy = bench.submission(
                    Bank.named(Algorithms.named(Aries.NAME), "oldest-first").upload(), "buggy");
            Path log = bench.examLog();
            PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
            Main.run(
                    nowhere,
                    nowhere,
                    "grade",
                    buggy.toString(),
                    "--results",
                    bench.path("results.json").toString());
            Main.run(nowhere, nowhere, "explain", log.toString());
            Main.run(nowhere, nowhere, "explain", log.toString(), "--format", "json");
        }
    }
}
