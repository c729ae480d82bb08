package crashlab.engine.file;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** Makes a new database. The control file is written last, so a creation that is cut short simply starts again. */
final class Creation {
    private Creation() {}

    /** Whether the folder holds a database. Throws unless it does, or holds nothing that a new one would harm. */
    static boolean isFinished(Path folder) {
        if (!Files.isDirectory(folder)) {
            throw new StorageException(
                    Files.exists(folder)
                            ? folder + " is a file, not a database folder."
                            : "there is no folder " + folder);
        }
        try {
            Path control = Role.CONTROL.in(folder);
            if (Files.isRegularFile(control) && Header.hasMagic(StoreFile.start(control))) {
                return true;
            }
            for (Path file : visibleFiles(folder)) {
                if (!isLeftOver(file)) {
                    throw notEmpty(folder, file);
                }
            }
            return false;
        } catch (IOException e) {
            throw new StorageException("read", folder, e);
        }
    }

    static void makeFolder(Disk disk, Path folder) {
        Path parent = folder.toAbsolutePath().getParent();
        if (parent != null && !Files.exists(folder)) {
            makeFolder(disk, parent);
            try {
                Files.createDirectories(folder);
                disk.syncFolder(parent);
            } catch (IOException e) {
                throw new StorageException("create", folder, e);
            }
        }
    }

    static void create(Disk disk, Path folder, int pageSize) {
        long database = new Random().nextLong();
        try {
            for (Role role : List.of(Role.LOG, Role.MASTER, Role.PAGES, Role.JOURNAL, Role.CONTROL)) {
                try (Disk.RawFile file = disk.open(role.in(folder), true)) {
                    if (role == Role.CONTROL) {
                        disk.syncFolder(folder);
                    }
                    long mark = role == Role.MASTER ? FileMaster.NEVER_WRITTEN : 0;
                    file.write(0, new Header(role, database, pageSize, mark).encode());
                    file.sync();
                }
            }
        } catch (IOException e) {
            throw new StorageException("create a database in", folder, e);
        }
    }

    private static List<Path> visibleFiles(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> !file.getFileName().toString().startsWith("."))
                    .sorted()
                    .toList();
        }
    }

    private static boolean isLeftOver(Path file) throws IOException {
        String name = file.getFileName().toString();
        if (!Files.isRegularFile(file) || Files.size(file) > Header.BYTES) {
            return false;
        } else if (name.equals(FolderLock.FILE_NAME)) {
            return Files.size(file) == 0;
        } else if (Stream.of(Role.values()).noneMatch(role -> role.fileName().equals(name))) {
            return false;
        }
        byte[] start = StoreFile.start(file);
        return Header.hasMagic(start) || Arrays.equals(start, new byte[start.length]);
    }

    private static StorageException notEmpty(Path folder, Path file) throws IOException {
        Path log = Role.LOG.in(folder);
        return Files.isRegularFile(log) && Files.size(log) > Header.BYTES && Header.hasMagic(StoreFile.start(log))
                ? StorageException.damaged(folder, "its file 'control' is missing, or is not a Crashlab database file")
                : new StorageException(folder + " is not a Crashlab database, and is not empty: it holds '"
                        + file.getFileName() + "'. It was left as it is.");
    }
}
