package crashlab.grading.child;

import crashlab.grading.bundled.BundledFiles;
import crashlab.replay.text.ToolException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;

/** A temporary folder with the classes that submissions are compiled and run against. It holds no secret. */
public final class Scratch implements AutoCloseable {
    private static final Path SHARED_TEMP = Path.of("/tmp");

    private final Path folder;
    private final boolean ownedByRoot;

    private Scratch(Path parent) throws IOException {
        folder = Files.createTempDirectory(parent, "crashlab-").toRealPath();
        folder.toFile().deleteOnExit();
        runnerJar().toFile().deleteOnExit();
        Files.write(runnerJar(), BundledFiles.read("runner.jar"));
        boolean unix = folder.getFileSystem().supportedFileAttributeViews().contains("unix");
        ownedByRoot = unix && Files.getAttribute(folder, "unix:uid").equals(0);
        if (ownedByRoot) {
            Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwxr-xr-x"));
            Files.setPosixFilePermissions(runnerJar(), PosixFilePermissions.fromString("rw-r--r--"));
        }
    }

    public static Scratch create() {
        Path parent = Path.of(System.getProperty("java.io.tmpdir"));
        String chosen = System.getenv("TMPDIR");
        if (parent.equals(SHARED_TEMP) && chosen != null && !chosen.isEmpty()) {
            parent = Path.of(chosen);
        }
        try {
            Scratch scratch = new Scratch(parent);
            if (!scratch.ownedByRoot || isOpenToOthers(scratch.folder)) {
                return scratch;
            }
            // The unprivileged child could not reach its classes there.
            scratch.close();
            return new Scratch(SHARED_TEMP);
        } catch (IOException e) {
            throw new ToolException(
                    "the scratch folder " + parent + " cannot be written (" + e + "); set TMPDIR to one that can", e);
        }
    }

    public Path folder() {
        return folder;
    }

    /** The engine, the harness and the methods' drivers. */
    public Path runnerJar() {
        return folder.resolve("runner.jar");
    }

    /** Whether the grader runs as root. */
    public boolean ownedByRoot() {
        return ownedByRoot;
    }

    @Override
    public void close() {
        // If either fails, as it can on Windows while a file is open, it is tried again at exit.
        if (runnerJar().toFile().delete()) {
            folder.toFile().delete();
        }
    }

    private static boolean isOpenToOthers(Path folder) throws IOException {
        for (Path step = folder; step != null; step = step.getParent()) {
            if (!Files.getPosixFilePermissions(step).contains(PosixFilePermission.OTHERS_EXECUTE)) {
                return false;
            }
        }
        return true;
    }
}
