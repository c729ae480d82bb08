package crashlab.tools;

import crashlab.replay.text.ToolException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Runs whole commands and measures them. */
final class Stopwatch {
    private static final Pattern PEAK = Pattern.compile("VmHWM:\\s*(\\d+)");
    private static final long POLL_MILLIS = 20;

    private Stopwatch() {}

    static double seconds(List<String> command) throws IOException, InterruptedException {
        long start = System.nanoTime();
        finish(start(command), command);
        return (System.nanoTime() - start) / 1e9;
    }

    /** The median time of each command. They take turns, so that a slow minute falls on all alike. */
    static Map<String, Double> medians(Map<String, List<String>> commands, int rounds)
            throws IOException, InterruptedException {
        Map<String, List<Double>> times = new LinkedHashMap<>();
        for (int round = 0; round < rounds; round++) {
            for (Map.Entry<String, List<String>> command : commands.entrySet()) {
                times.computeIfAbsent(command.getKey(), name -> new ArrayList<>())
                        .add(seconds(command.getValue()));
            }
        }
        Map<String, Double> medians = new LinkedHashMap<>();
        times.forEach(
                (name, own) -> medians.put(name, own.stream().sorted().toList().get(rounds / 2)));
        return medians;
    }

    /** The sum of the peak resident sizes of the command and all its children, as Linux reports them. */
    static long peakMegabytes(List<String> command) throws IOException, InterruptedException {
        Process process = start(command);
        Map<Long, Long> kilobytes = new HashMap<>();
        while (!process.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
            Stream.concat(Stream.of(process.toHandle()), process.descendants())
                    .forEach(each -> kilobytes.merge(each.pid(), peakKilobytes(each), Math::max));
        }
        finish(process, command);
        return kilobytes.values().stream().mapToLong(Long::longValue).sum() >> 10;
    }

    private static long peakKilobytes(ProcessHandle process) {
        try {
            Matcher peak = PEAK.matcher(Files.readString(Path.of("/proc", Long.toString(process.pid()), "status")));
            return peak.find() ? Long.parseLong(peak.group(1)) : 0;
        } catch (IOException ended) {
            return 0;
        }
    }

    private static Process start(List<String> command) throws IOException {
        return new ProcessBuilder(command)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
    }

    private static void finish(Process process, List<String> command) throws InterruptedException {
        if (process.waitFor() != 0) {
            throw new ToolException("this failed: " + String.join(" ", command));
        }
    }
}
