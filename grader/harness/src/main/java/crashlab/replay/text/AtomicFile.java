package crashlab.replay.text;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Objects;

/** Replaces a file in one step, so that a kill leaves the old content or the new, never half of it. */
public final class AtomicFile {
    private AtomicFile() {}

    /** Creates missing folders. A path that cannot be written is bad input. */
    public static void write(Path file, byte[] content) {
        if (Files.isDirectory(file)) {
            throw new InputException(file + " is a folder; name a file");
        }
        try {
            if (Files.exists(file) && !Files.isRegularFile(file)) {
                // A pipe or a device such as /dev/stdout must be written to, not replaced.
                Files.write(file, content);
                return;
            }
            Path folder = Files.createDirectories(
                    Objects.requireNonNull(file.toAbsolutePath().getParent())
                            .toFile()
                            .getCanonicalFile()
                            .toPath());
            Path draft = folder.resolve(
                    "." + file.getFileName() + "." + ProcessHandle.current().pid() + ".part");
            Files.deleteIfExists(draft);
            Files.write(draft, content, StandardOpenOption.CREATE_NEW);
            Files.move(draft, file, StandardCopyOption.REPLACE_EXISTING, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            throw new InputException(file + " cannot be written: " + e, e);
        }
    }
}
