package crashlab.cli;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.function.LongSupplier;

/** How far a class has come: on a terminal one line with the time left, and elsewhere a line for each submission. */
final class ProgressBar {
    private static final int WIDTH = 30;
    private static final int LINE = 72;

    private final PrintWriter out;
    private final boolean terminal;
    private final int total;
    private final LongSupplier nanos;
    private final long start;
    private int done;
    private int timed;

    ProgressBar(PrintWriter out, boolean terminal, int total, LongSupplier nanos) {
        this.out = out;
        this.terminal = terminal;
        this.total = total;
        this.nanos = nanos;
        start = nanos.getAsLong();
        if (terminal) {
            draw();
        }
    }

    /** What an earlier run has graded takes no time, so it says nothing of the time left. */
    void advance(String line, boolean earlier) {
        done++;
        timed += earlier ? 0 : 1;
        if (terminal) {
            draw();
        } else {
            out.println("[" + done + "/" + total + "] " + line);
            out.flush();
        }
    }

    private void draw() {
        int filled = WIDTH * done / total;
        String bar = "[" + "#".repeat(filled) + "-".repeat(WIDTH - filled) + "] " + done + "/" + total + timeLeft();
        out.print("\r" + bar + " ".repeat(Math.max(0, LINE - bar.length())) + (done == total ? "\n" : ""));
        out.flush();
    }

    private String timeLeft() {
        if (timed == 0 || done == total) {
            return "";
        }
        Duration left = Duration.ofNanos((nanos.getAsLong() - start) / timed * (total - done));
        return ", about " + (left.toMinutes() < 2 ? left.toSeconds() + " s" : left.toMinutes() + " min") + " left";
    }
}
