package crashlab.engine.file;

import static java.nio.charset.StandardCharsets.UTF_8;

import crashlab.engine.Bytes;
import crashlab.engine.PageId;
import crashlab.engine.live.LiveDatabase;
import crashlab.engine.live.LiveTransaction;
import crashlab.engine.live.Settings;
import crashlab.engine.live.Solutions;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;

/**
 * Times restarts on files at two sizes of log, beside only reading and checksumming that log. Each run is a new JVM
 * on a new copy of the folder. It takes a scratch folder; docs/measurements.md has the command.
 */
public final class RestartBenchmark {
    private static final int RUNS = 5;
    private static final int UPDATES_PER_TXN = 3;
    private static final int PAGES = 500;
    private static final int AMPLE_HEAP_MEGABYTES = 256;
    private static final int HEAP_STEP_MEGABYTES = 8;

    private record Cost(double processMillis, double cpuMillis, double workMillis) {}

    private RestartBenchmark() {}

    public static void main(String[] args) throws Exception {
        if (args.length == 2) {
            runOnce(args[0], Path.of(args[1]));
            return;
        }
        Path scratch = Files.createTempDirectory(Files.createDirectories(Path.of(args[0])), "restart-");
        System.out.println("checkpoints   records  job       process ms   CPU ms  work ms  least heap MB");
        for (boolean checkpoints : new boolean[] {true, false}) {
            for (int records : new int[] {100_000, 1_000_000}) {
                Path original = scratch.resolve("original");
                fill(original, records, checkpoints);
                for (String job : List.of("checksum", "restart")) {
                    Cost cost = median(job, original, scratch.resolve("copy"));
                    System.out.printf(
                            Locale.ROOT,
                            "%-11s %9d  %-9s %10.0f %8.0f %8.0f %14d%n",
                            checkpoints ? "each MiB" : "none",
                            records,
                            job,
                            cost.processMillis(),
                            cost.cpuMillis(),
                            cost.workMillis(),
                            leastHeap(job, original, scratch.resolve("copy")));
                }
                delete(original);
            }
        }
        Files.delete(scratch);
    }

    private static void fill(Path folder, int records, boolean checkpoints) {
        Settings usual = Settings.DEFAULT;
        Settings settings = checkpoints ? usual : new Settings(usual.pageSize(), usual.poolFrames(), Long.MAX_VALUE);
        Random random = new Random(1);
        try (LiveDatabase database = LiveDatabase.open(
                DatabaseFolder.open(new UnsyncedDisk(), folder, usual.pageSize()), Solutions.REFERENCE, settings)) {
            // A loser, whose updates the last commit makes durable.
            LiveTransaction loser = database.begin();
            for (int left = records / (UPDATES_PER_TXN + 2); left > 0; left--) {
                if (left <= 100) {
                    loser.write(new PageId(left), 0, Bytes.of((byte) 1));
                }
                LiveTransaction txn = database.begin();
                for (int update = 0; update < UPDATES_PER_TXN; update++) {
                    byte[] bytes = new byte[Long.BYTES];
                    random.nextBytes(bytes);
                    txn.write(
                            new PageId(random.nextInt(PAGES)), Long.BYTES * (1 + random.nextInt(500)), Bytes.of(bytes));
                }
                txn.commit();
            }
        }
    }

    private static Cost median(String job, Path original, Path copy) throws Exception {
        List<Cost> costs = new ArrayList<>();
        for (int run = 0; run < RUNS; run++) {
            costs.add(measure(job, original, copy, AMPLE_HEAP_MEGABYTES).orElseThrow());
        }
        costs.sort(Comparator.comparing(Cost::processMillis));
        return costs.get(RUNS / 2);
    }

    /** The size of a process shows how lazy its collector is. The least heap that will do shows what it needs. */
    private static int leastHeap(String job, Path original, Path copy) throws Exception {
        int megabytes = HEAP_STEP_MEGABYTES;
        while (megabytes < AMPLE_HEAP_MEGABYTES
                && measure(job, original, copy, megabytes).isEmpty()) {
            megabytes += HEAP_STEP_MEGABYTES;
        }
        return megabytes;
    }

    /** Empty if the job fails, as it does when the heap is too small. */
    private static Optional<Cost> measure(String job, Path original, Path copy, int heapMegabytes) throws Exception {
        Files.createDirectory(copy);
        for (Role role : Role.values()) {
            Files.copy(role.in(original), role.in(copy));
            try (Disk.RawFile file = new RealDisk().open(role.in(copy), true)) {
                file.sync();
            }
        }
        long start = System.nanoTime();
        Process child = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:+UseSerialGC",
                        "-XX:+ExitOnOutOfMemoryError",
                        "-Xmx" + heapMegabytes + "m",
                        "-cp",
                        System.getProperty("java.class.path"),
                        RestartBenchmark.class.getName(),
                        job,
                        copy.toString())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        List<String> answer = child.inputReader(UTF_8).lines().toList();
        boolean finished = child.waitFor() == 0;
        double millis = (System.nanoTime() - start) / 1e6;
        delete(copy);
        return finished
                ? Optional.of(
                        new Cost(millis, Long.parseLong(answer.get(1)) / 1e6, Long.parseLong(answer.get(0)) / 1e6))
                : Optional.empty();
    }

    private static void runOnce(String job, Path folder) throws IOException {
        long start = System.nanoTime();
        if (job.equals("restart")) {
            LiveDatabase.open(folder, Solutions.REFERENCE, Settings.DEFAULT).close();
        } else {
            try (InputStream in = new CheckedInputStream(
                    new FileInputStream(Role.LOG.in(folder).toFile()), new CRC32())) {
                byte[] chunk = new byte[1 << 18];
                int read;
                do {
                    read = in.read(chunk);
                } while (read >= 0);
            }
        }
        System.out.println(System.nanoTime() - start);
        System.out.println(ProcessHandle.current()
                .info()
                .totalCpuDuration()
                .orElse(Duration.ZERO)
                .toNanos());
    }

    private static void delete(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.toList()) {
                Files.delete(file);
            }
        }
        Files.delete(folder);
    }
}
