package crashlab.replay.run;

import crashlab.engine.NotImplementedException;
import crashlab.replay.sandbox.Runaway;
import crashlab.replay.sandbox.Sandbox;
import crashlab.replay.text.Excerpt;
import crashlab.replay.trace.Fault;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Puts what student code threw into words, with the student's own lines. */
public final class Faults {
    /** The summary of a fault that filled the heap. */
    public static final String OUT_OF_MEMORY = "your code ran out of memory";

    private static final int MAX_FRAMES = 5;
    private static final int MAX_MESSAGE = 300;
    private static final int FRAMES_OF_A_CYCLE = 200;
    private static final int STEPS_FOR_A_MESSAGE = 10_000;

    private Faults() {}

    static Fault describe(Throwable thrown, Sandbox sandbox) {
        // A student's exception class can run student code from any of its methods.
        sandbox.counter().start(STEPS_FOR_A_MESSAGE, null);
        try {
            boolean wrapped = thrown instanceof ExceptionInInitializerError;
            return classify(wrapped ? Objects.requireNonNullElse(thrown.getCause(), thrown) : thrown, sandbox);
        } catch (Throwable unprintable) {
            return new Fault(Fault.Kind.EXCEPTION, thrown.getClass().getName(), List.of());
        }
    }

    /** The student's own lines on a stack, innermost first. */
    public static List<String> ownFrames(StackTraceElement[] stack, Sandbox sandbox) {
        return frames(stack, sandbox).distinct().limit(MAX_FRAMES).toList();
    }

    private static Fault classify(Throwable thrown, Sandbox sandbox) {
        List<String> frames = ownFrames(thrown.getStackTrace(), sandbox);
        String message = Excerpt.of(String.valueOf(thrown.getMessage()), MAX_MESSAGE);
        if (thrown instanceof NotImplementedException) {
            return new Fault(Fault.Kind.NOT_IMPLEMENTED, message, frames);
        } else if (thrown instanceof Runaway) {
            return new Fault(Fault.Kind.RUNAWAY, message, frames);
        } else if (thrown instanceof OutOfMemoryError) {
            return new Fault(Fault.Kind.RUNAWAY, OUT_OF_MEMORY, frames);
        } else if (thrown instanceof StackOverflowError) {
            return new Fault(
                    Fault.Kind.RUNAWAY, "your code recursed until the stack overflowed", cycle(thrown, sandbox));
        }
        String name = Excerpt.of(thrown.getClass().getName(), MAX_MESSAGE);
        return new Fault(Fault.Kind.EXCEPTION, thrown.getMessage() == null ? name : name + ": " + message, frames);
    }

    // Where the stack happens to run out varies; the lines that repeat do not.
    private static List<String> cycle(Throwable overflow, Sandbox sandbox) {
        Map<String, Long> counts = frames(overflow.getStackTrace(), sandbox)
                .limit(FRAMES_OF_A_CYCLE)
                .collect(Collectors.groupingBy(frame -> frame, TreeMap::new, Collectors.counting()));
        counts.values().removeIf(count -> count < 2);
        return counts.keySet().stream().limit(MAX_FRAMES).toList();
    }

    private static Stream<String> frames(StackTraceElement[] stack, Sandbox sandbox) {
        return Stream.of(stack)
                .filter(frame -> sandbox.owns(frame.getClassName()) && frame.getLineNumber() > 0)
                .map(frame -> Excerpt.of(
                        frame.getClassName() + "." + frame.getMethodName() + "(" + frame.getFileName() + ":"
                                + frame.getLineNumber() + ")",
                        MAX_MESSAGE));
    }
}
