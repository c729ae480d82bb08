package crashlab.cli;

import crashlab.grading.grade.GradeOptions;
import crashlab.grading.packaging.Archives;
import crashlab.grading.packaging.Bundle;
import crashlab.replay.assignment.Catalog;
import crashlab.replay.text.AtomicFile;
import crashlab.replay.text.InputException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code crashlab package}. */
@Command(
        name = "package",
        description = "Builds the zip for students, or the autograder for a platform.",
        footer = "%nExample:%n  crashlab package gradescope --out autograder.zip")
final class PackageCommand extends Subcommand {

    @Parameters(paramLabel = "WHAT", description = "One of: ${COMPLETION-CANDIDATES}.")
    private Bundle bundle = Bundle.STARTER;

    @Option(names = "--out", paramLabel = "FILE", required = true, description = "The zip to write.")
    private Path out = Path.of("");

    @Mixin
    private final CourseFlags course;

    PackageCommand(Catalog catalog) {
        super(catalog);
        course = new CourseFlags(catalog);
    }

    @Override
    public Integer call() {
        PrintWriter err = stderr();
        GradeOptions options = course.options(err);
        boolean replaces = Files.isRegularFile(out) && out.toFile().length() > 0;
        if (replaces && !Archives.isOurs(out)) {
            throw new InputException(
                    out + " exists, and is not a package of Crashlab's; delete it first, or name another file");
        }
        bundle.warnings(options).forEach(this::warn);
        AtomicFile.write(out, Archives.zip(bundle.files(options)));
        stdout().println((replaces ? "Replaced " : "Wrote ") + out + ". " + bundle.nextStep(options));
        return 0;
    }
}
