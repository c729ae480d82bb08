package crashlab.replay.sandbox;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Counts the steps of student code in one run, and takes what it prints. */
public final class StepCounter {
    private static final int MAX_OUTPUT_KEPT = 2_000;
    private static final int BYTES_PRINTED_PER_STEP = 16;

    private final ByteArrayOutputStream kept = new ByteArrayOutputStream();
    private long stepsLeft = Long.MAX_VALUE;
    private long ticks;
    private @Nullable Runaway runaway;
    private @Nullable PrintStream echo;
    private @Nullable PrintStream out;

    /** Starts a run. Output is kept and echoed if there is an {@code echo}, and dropped otherwise. */
    public void start(long steps, @Nullable PrintStream echo) {
        this.stepsLeft = steps;
        this.echo = echo;
        ticks = 0;
        // A stream is dear to make. Only one that was stopped in mid-write can hold text of the last run.
        out = runaway == null ? out : null;
        runaway = null;
        kept.reset();
    }

    public void step() {
        if (--stepsLeft < 0) {
            throw stop("your code was still running when its step budget ran out");
        }
    }

    /** How often this run has looked at the clock, this time included. */
    public long tick() {
        return ++ticks;
    }

    /** Ends the run, for the first reason given. Throw the result. */
    public Runaway stop(String why) {
        stepsLeft = 0;
        if (runaway == null) {
            runaway = new Runaway(why);
        }
        return runaway;
    }

    public Optional<Runaway> runaway() {
        return Optional.ofNullable(runaway);
    }

    /** The start of what was printed. */
    public String output() {
        return kept.toString(UTF_8);
    }

    public PrintStream out() {
        if (out == null) {
            out = new PrintStream(new Sink(), false, UTF_8) {
                @Override
                public void close() {
                    // Later runs print to it too.
                }
            };
        }
        return out;
    }

    private final class Sink extends OutputStream {
        @Override
        public void write(int oneByte) {
            write(new byte[] {(byte) oneByte}, 0, 1);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) {
            stepsLeft -= length / BYTES_PRINTED_PER_STEP;
            if (stepsLeft < 0) {
                throw stop("your code printed megabytes of text in one run");
            }
            if (echo != null) {
                echo.write(bytes, offset, length);
                kept.write(bytes, offset, Math.min(length, MAX_OUTPUT_KEPT - kept.size()));
            }
        }
    }
}
