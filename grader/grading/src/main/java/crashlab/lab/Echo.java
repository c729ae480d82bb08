package crashlab.lab;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.OutputStream;
import java.io.PrintStream;

/** Passes on what a student's code prints, until an endless loop would flood the terminal. */
final class Echo extends OutputStream {
    private static final int MAX_LINES = 1_000;
    private static final int MAX_BYTES = 200_000;

    private final PrintStream out;
    private int lines;
    private int bytes;

    private Echo(PrintStream out) {
        this.out = out;
    }

    static PrintStream to(PrintStream out) {
        return new PrintStream(new Echo(out), true, UTF_8);
    }

    @Override
    public void write(int next) {
        if (isFull()) {
            return;
        }
        out.write(next);
        bytes++;
        lines += next == '\n' ? 1 : 0;
        if (isFull()) {
            out.println("... The rest of what your code printed is left out.");
        }
    }

    @Override
    public void flush() {
        out.flush();
    }

    private boolean isFull() {
        return lines >= MAX_LINES || bytes >= MAX_BYTES;
    }
}
