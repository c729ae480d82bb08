package crashlab.replay.sandbox;

import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A submission's classes, loaded and ready to be instantiated. One thread uses it at a time. */
public final class Sandbox {
    private final Program program;
    private final StepCounter counter = new StepCounter();
    private final Map<String, Constructor<?>> constructors = new HashMap<>();
    private final Map<String, boolean[]> probes = new HashMap<>();
    private ClassLoader loader;

    private Sandbox(Program program, @Nullable ClassLoader plainLoader) {
        this.program = program;
        this.loader = plainLoader != null ? plainLoader : new SubmissionLoader(program, counter, probes);
    }

    public static Sandbox of(Program program) {
        return new Sandbox(program, null);
    }

    /** Trusted classes as they are on the class path: steps are not counted, and static fields are not reset. */
    public static Sandbox plain(ClassLoader loader) {
        return new Sandbox(new Program(Map.of(), false), loader);
    }

    public StepCounter counter() {
        return counter;
    }

    /** The coverage probes of each class that has run, if the program has any. They outlive crashes. */
    public Map<String, boolean[]> probes() {
        return Map.copyOf(probes);
    }

    public boolean owns(String className) {
        return program.classes().containsKey(className);
    }

    /** Puts every static field back to what it was at start-up, as a real crash would. */
    public void forgetStaticState() {
        if (program.reloadAfterCrash()) {
            reload();
        } else if (loader instanceof SubmissionLoader submission) {
            submission.resets().forEach(reset -> unwrapping(() -> reset.invoke(null)));
        }
    }

    /** Starts afresh if a failure may have left a class half initialised, or the heap full. */
    public void recoverFrom(Throwable thrown) {
        boolean plainLoop = thrown instanceof Runaway
                && Stream.of(thrown.getStackTrace())
                        .noneMatch(frame -> frame.getMethodName().equals("<clinit>"));
        if (loader instanceof SubmissionLoader && thrown instanceof Error && !plainLoop) {
            reload();
        }
    }

    public Object create(Part part, Object... arguments) {
        return unwrapping(() -> {
            Constructor<?> constructor = constructors.get(part.className());
            if (constructor == null) {
                constructor = loader.loadClass(part.className())
                        .getDeclaredConstructor(part.constructorParameters().toArray(new Class<?>[0]));
                constructor.setAccessible(true);
                constructors.put(part.className(), constructor);
            }
            return constructor.newInstance(arguments);
        });
    }

    private void reload() {
        loader = new SubmissionLoader(program, counter, probes);
        constructors.clear();
    }

    private interface Reflective {
        Object call() throws ReflectiveOperationException;
    }

    private static Object unwrapping(Reflective call) {
        try {
            return call.call();
        } catch (InvocationTargetException e) {
            throw Sandbox.<RuntimeException>asThrown(Objects.requireNonNull(e.getCause()));
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    // A student's constructor may declare a checked exception; the report should show it, not a wrapper.
    @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
    private static <T extends Throwable> T asThrown(Throwable thrown) throws T {
        throw (T) thrown;
    }
}
