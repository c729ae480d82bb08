package crashlab.replay.wire;

import static java.nio.charset.StandardCharsets.UTF_8;

import crashlab.replay.method.RecoveryMethod;
import crashlab.replay.run.Faults;
import crashlab.replay.run.LocalRunner;
import crashlab.replay.sandbox.Program;
import crashlab.replay.sandbox.Sandbox;
import crashlab.replay.trace.Fault;
import crashlab.replay.trace.Run;
import crashlab.replay.trace.Trace;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The child JVM. It reads a program and then batches of runs from standard input, and writes traces to standard
 * output. It judges nothing. Its arguments are paths; its greeting lists those that it is able to read.
 */
public final class ChildMain {
    /** The exit code if the submission has filled the heap, whose size is the same on every machine. */
    public static final int HEAP_FULL = 86;

    private final DataInputStream in =
            new DataInputStream(new BufferedInputStream(new FileInputStream(FileDescriptor.in)));
    private final DataOutputStream out =
            new DataOutputStream(new BufferedOutputStream(new FileOutputStream(FileDescriptor.out), 1 << 12));
    private final WireOut message = new WireOut();
    private volatile Sandbox sandbox = Sandbox.of(new Program(Map.of(), false));

    private @Nullable RecoveryMethod method;

    private ChildMain() {}

    public static void main(String[] secrets) throws IOException {
        PrintStream nowhere = new PrintStream(OutputStream.nullOutputStream(), false, UTF_8);
        System.setOut(nowhere);
        System.setErr(nowhere);
        try {
            new ChildMain().serve(secrets);
        } catch (EOFException graderIsDone) {
            Runtime.getRuntime().halt(0);
        } catch (OutOfMemoryError full) {
            Runtime.getRuntime().halt("Java heap space".equals(full.getMessage()) ? HEAP_FULL : 1);
        }
    }

    private void serve(String[] secrets) throws IOException {
        message.list(Stream.of(secrets).filter(ChildMain::canRead).toList(), message::text)
                .sendTo(out);
        out.flush();
        Watchdog watchdog = Watchdog.start(stack -> giveUp(Faults.ownFrames(stack, sandbox)));
        while (true) {
            WireIn request = WireIn.receive(in);
            switch (Requests.readKind(request)) {
                case PROGRAM -> {
                    method = Requests.readMethod(request);
                    sandbox = Sandbox.of(request.program());
                }
                case RUNS -> runBatch(request, watchdog);
                case PROBES -> {
                    Requests.writeProbes(sandbox.probes(), message);
                    message.sendTo(out);
                }
            }
            out.flush();
        }
    }

    private void runBatch(WireIn batch, Watchdog watchdog) throws IOException {
        RecoveryMethod loaded = Objects.requireNonNull(method, "no program was sent");
        LocalRunner runner = new LocalRunner(loaded, sandbox);
        int cpuMillis = batch.number();
        Trace before = Trace.EMPTY;
        for (Run run : Requests.readRuns(batch, loaded)) {
            watchdog.runBegins(cpuMillis);
            Trace trace = runner.run(run);
            watchdog.runEnds();
            Replies.write(trace, before, message);
            before = trace;
            message.sendTo(out);
            if (trace.fault() != null) {
                break;
            }
        }
    }

    private void giveUp(List<String> frames) {
        Fault fault =
                new Fault(Fault.Kind.TIMED_OUT, "your code did not return from a call into the Java library", frames);
        try {
            Replies.write(new Trace(List.of(), fault, ""), Trace.EMPTY, message);
            message.sendTo(out);
            out.flush();
        } catch (IOException graderIsGone) {
            Runtime.getRuntime().halt(1);
        }
        Runtime.getRuntime().halt(0);
    }

    private static boolean canRead(String path) {
        try (InputStream file = new FileInputStream(path)) {
            return file.read() >= 0;
        } catch (IOException denied) {
            return false;
        }
    }
}
