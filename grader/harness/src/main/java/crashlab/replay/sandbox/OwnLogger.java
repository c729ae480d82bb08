package crashlab.replay.sandbox;

import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import java.util.logging.SimpleFormatter;
import java.util.stream.Stream;

/** A submission's logger. It prints where the submission's {@code System.out} goes, and is muted with it. */
public final class OwnLogger extends Logger {
    private static final int MAX_FRAMES = 12;
    private static final int MAX_CAUSES = 3;

    private final StepCounter counter;

    public OwnLogger(StepCounter counter) {
        super("submission", null);
        this.counter = counter;
        setLevel(Level.INFO);
    }

    @Override
    public void log(LogRecord record) {
        Throwable thrown = record.getThrown();
        counter.out()
                .print(record.getLevel() + ": " + new SimpleFormatter().formatMessage(record) + "\n"
                        + (thrown == null ? "" : stackTrace(thrown)));
    }

    /** It leaves out the frames of the harness and the JDK, which differ from run to run: printing costs steps. */
    public static String stackTrace(Throwable thrown) {
        StringBuilder text = new StringBuilder();
        Throwable next = thrown;
        for (int causes = 0; next != null && causes <= MAX_CAUSES; causes++) {
            text.append(causes == 0 ? "" : "Caused by: ").append(next).append('\n');
            Stream.of(next.getStackTrace())
                    .dropWhile(OwnLogger::isOfTheKit)
                    .takeWhile(frame -> !frame.getClassName().matches("crashlab\\.(replay|methods)\\..*"))
                    .filter(frame -> !frame.getClassName().matches("(java|jdk)\\..*"))
                    .limit(MAX_FRAMES)
                    .forEach(frame -> text.append("\tat ").append(frame).append('\n'));
            next = next.getCause();
        }
        return text.toString();
    }

    private static boolean isOfTheKit(StackTraceElement frame) {
        return frame.getClassName().matches("(java|jdk|crashlab\\.(engine|replay|methods))\\..*");
    }
}
