package crashlab.engine.file;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.UnaryOperator;

/**
 * Real files with a model of the system's cache beside them. It can stop at any operation, as a killed process does,
 * and then lose power, which keeps any choice of the unsynced sectors.
 */
public final class FragileDisk implements Disk {
    private static final int SECTOR_BYTES = 512;

    private final Map<Path, Cached> files = new TreeMap<>();
    private long operationsLeft = Long.MAX_VALUE;
    private String reason = "";
    private String lyingFile = "";
    private volatile Runnable beforeLogSync = () -> {};

    public DatabaseFolder openFolder(Path folder, int pageSize) {
        return DatabaseFolder.open(this, folder, pageSize);
    }

    /** Every change after that many more fails. A write counts once for each sector. */
    public synchronized void failAfter(long operations, String why) {
        operationsLeft = operations;
        reason = why;
    }

    public synchronized void mend() {
        operationsLeft = Long.MAX_VALUE;
    }

    public void ignoreSyncsOf(String fileName) {
        lyingFile = fileName;
    }

    public void beforeLogSync(Runnable action) {
        beforeLogSync = action;
    }

    /** Keeps none, about half or all of what is not synced. */
    public void losePower(Random random) throws IOException {
        losePower(random.nextInt(3) / 2.0, random);
    }

    public synchronized void losePower(double kept, Random random) throws IOException {
        for (Map.Entry<Path, Cached> each : new TreeMap<>(files).entrySet()) {
            Cached file = each.getValue();
            file.unsynced.removeIf(change -> random.nextDouble() >= kept);
            file.sync();
            if (file.named || random.nextDouble() < kept) {
                file.named = true;
                Files.write(each.getKey(), file.durable);
            } else {
                files.remove(each.getKey());
                Files.delete(each.getKey());
            }
        }
        mend();
    }

    @Override
    public synchronized RawFile open(Path path, boolean writable) throws IOException {
        return new Handle(path, writable);
    }

    @Override
    public synchronized void syncFolder(Path folder) throws IOException {
        spend();
        files.forEach((path, file) -> file.named |= path.getParent().equals(folder) && !lyingFile.equals("."));
    }

    private void spend() throws IOException {
        if (--operationsLeft < 0) {
            throw new IOException(reason);
        }
    }

    private static final class Cached {
        final List<UnaryOperator<byte[]>> unsynced = new ArrayList<>();
        byte[] durable = {};
        boolean named;

        void sync() {
            unsynced.forEach(change -> durable = change.apply(durable));
            unsynced.clear();
        }
    }

    private final class Handle extends UnsyncedDisk.UnsyncedFile {
        private final String name;
        private final Cached cached;

        Handle(Path path, boolean writable) throws IOException {
            super(path, writable);
            name = path.getFileName().toString();
            cached = files.computeIfAbsent(path, unused -> new Cached());
        }

        @Override
        public void write(long position, byte[] bytes) throws IOException {
            synchronized (FragileDisk.this) {
                for (int done = 0; done < bytes.length; ) {
                    spend();
                    int at = (int) position + done;
                    byte[] piece = Arrays.copyOfRange(
                            bytes, done, Math.min(bytes.length, done + SECTOR_BYTES - at % SECTOR_BYTES));
                    super.write(at, piece);
                    cached.unsynced.add(old -> {
                        byte[] changed = Arrays.copyOf(old, Math.max(old.length, at + piece.length));
                        System.arraycopy(piece, 0, changed, at, piece.length);
                        return changed;
                    });
                    done += piece.length;
                }
            }
        }

        @Override
        public void truncate(long size) throws IOException {
            synchronized (FragileDisk.this) {
                spend();
                super.truncate(size);
                cached.unsynced.add(old -> Arrays.copyOf(old, (int) size));
            }
        }

        @Override
        public void sync() throws IOException {
            List<UnaryOperator<byte[]>> covered;
            synchronized (FragileDisk.this) {
                covered = name.equals(lyingFile) ? List.of() : List.copyOf(cached.unsynced);
            }
            if (name.equals("log")) {
                beforeLogSync.run();
            }
            // What is written while a sync is under way is not covered by it.
            synchronized (FragileDisk.this) {
                spend();
                covered.forEach(change -> cached.durable = change.apply(cached.durable));
                cached.unsynced.subList(0, covered.size()).clear();
            }
        }
    }
}
