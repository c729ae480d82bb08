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
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;

/**
 * Times restarts on files at two sizes of log, beside only reading and checksumming that log. Each run is a new JVM
 * on a new copy of the folder. It takes a scratch folder; docs/real-engine.md has the command.
 */
public final class RestartBenchmark {
    private static final int RUNS = 5;
    private static final int UPDATES_PER_TXN = 3;
    private static final int PAGES = 500;

    private record Cost(double processMillis, double workMillis, double peakMegabytes) {}

    private RestartBenchmark() {}

    public static void main(String[] args) throws Exception {
        if (args.length == 2) {
            runOnce(args[0], Path.of(args[1]));
            return;
        }
        Path scratch = Files.createTempDirectory(Files.createDirectories(Path.of(args[0])), "restart-");
        System.out.println("checkpoints   records  job       process ms  work ms  peak MB");
        for (boolean checkpoints : new boolean[] {true, false}) {
            for (int records : new int[] {100_000, 1_000_000}) {
                Path original = scratch.resolve("original");
                fill(original, records, checkpoints);
                for (String job : List.of("checksum", "restart")) {
                    Cost cost = median(job, original, scratch.resolve("copy"));
                    System.out.printf(
                            Locale.ROOT,
                            "%-11s %9d  %-9s %10.0f %8.0f %8.0f%n",
                            checkpoints ? "each MiB" : "none",
                            records,
                            job,
                            cost.processMillis(),
                            cost.workMillis(),
                            cost.peakMegabytes());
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
            Files.createDirectory(copy);
            for (Role role : Role.values()) {
                Files.copy(role.in(original), role.in(copy));
                try (Disk.RawFile file = new RealDisk().open(role.in(copy), true)) {
                    file.sync();
                }
            }
            long start = System.nanoTime();
            Process child = new ProcessBuilder(
                            Path.of(System.getProperty("java.home"), "bin", "java")
                                    .toString(),
                            "-XX:+UseSerialGC",
                            "-Xmn8m",
                            "-cp",
                            System.getProperty("java.class.path"),
                            RestartBenchmark.class.getName(),
                            job,
                            copy.toString())
                    .redirectError(ProcessBuilder.Redirect.INHERIT)
                    .start();
            String[] answer = new String(child.getInputStream().readAllBytes(), UTF_8)
                    .strip()
                    .split(" ", -1);
            if (child.waitFor() != 0) {
                throw new IllegalStateException("the " + job + " failed");
            }
            costs.add(new Cost(
                    (System.nanoTime() - start) / 1e6,
                    Long.parseLong(answer[0]) / 1e6,
                    Long.parseLong(answer[1]) / 1024.0));
            delete(copy);
        }
        costs.sort(Comparator.comparing(Cost::processMillis));
        return costs.get(RUNS / 2);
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
        long nanos = System.nanoTime() - start;
        Path status = Path.of("/proc/self/status");
        String peakKilobytes = (Files.exists(status) ? Files.readAllLines(status) : List.<String>of())
                .stream()
                        .filter(line -> line.startsWith("VmHWM"))
                        .findFirst()
                        .orElse("0")
                        .replaceAll("\\D", "");
        System.out.println(nanos + " " + peakKilobytes);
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
