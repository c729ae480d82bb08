package crashlab.engine.file;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;

/** A database folder cannot be used. The message names the file and the cause. */
public final class StorageException extends RuntimeException {
    private static final long serialVersionUID = 1;

    StorageException(String message) {
        super(message);
    }

    StorageException(String action, Path path, IOException cause) {
        super("cannot " + action + " " + path + ": " + reason(cause), cause);
    }

    static StorageException damaged(Path file, String how) {
        return new StorageException(
                file + " is damaged: " + how + ". It was left as it is; restore the folder from a copy.");
    }

    private static String reason(IOException cause) {
        if (cause instanceof AccessDeniedException) {
            return "permission denied";
        }
        String reason = cause instanceof FileSystemException named ? named.getReason() : cause.getMessage();
        return reason != null ? reason : cause.toString();
    }
}
