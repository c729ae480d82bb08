package crashlab.grading.child;

import static java.nio.charset.StandardCharsets.UTF_8;

import crashlab.replay.wire.ChildMain;
import crashlab.replay.wire.WireIn;
import crashlab.replay.wire.WireOut;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** One running child JVM and the two ends of its pipe. */
final class ChildProcess {
    private static final int MAX_ERROR_BYTES = 1_000;

    private final Process process;
    private final DataInputStream in;
    private final DataOutputStream out;
    private volatile Duration processorTime = Duration.ZERO;

    ChildProcess(List<String> command, Path folder) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
        // Windows cannot start a JVM without SystemRoot. Nothing else of the grader's environment is the child's.
        builder.environment().keySet().removeIf(name -> !name.equalsIgnoreCase("SystemRoot"));
        builder.environment().put("PATH", ChildLauncher.SYSTEM_PATH);
        builder.environment().put("LC_ALL", "C.UTF-8");
        process = builder.start();
        in = new DataInputStream(new BufferedInputStream(process.getInputStream(), 1 << 16));
        out = new DataOutputStream(new BufferedOutputStream(process.getOutputStream(), 1 << 16));
    }

    void send(WireOut message) throws IOException {
        message.sendTo(out);
        out.flush();
    }

    WireIn receive() throws IOException {
        return WireIn.receive(in);
    }

    Duration processorTime() {
        // The system forgets a process's time once it has ended.
        processorTime = process.info()
                .totalCpuDuration()
                .filter(time -> time.compareTo(processorTime) > 0)
                .orElse(processorTime);
        return processorTime;
    }

    /** For a child whose pipe has closed. */
    boolean diedOfAFullHeap() {
        try {
            return process.waitFor(1, TimeUnit.SECONDS) && process.exitValue() == ChildMain.HEAP_FULL;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }

    /** What a child that could not start has said. */
    String complaint() throws IOException {
        return new String(process.getErrorStream().readNBytes(MAX_ERROR_BYTES), UTF_8).strip();
    }

    void kill() {
        processorTime();
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        process.destroyForcibly();
    }
}
