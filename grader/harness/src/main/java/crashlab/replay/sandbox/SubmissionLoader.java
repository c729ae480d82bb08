package crashlab.replay.sandbox;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Defines a program's classes ahead of any of the same name on the class path. */
final class SubmissionLoader extends ClassLoader implements Hooks.Host {
    static final String RESET_METHOD = "$reset";

    private static final Map<String, byte[]> OWN_COPIES = Map.of(
            Hooks.class.getName(), Inspection.bytecode(Hooks.class.getName(), Hooks.class.getClassLoader()),
            StandIns.class.getName(), Inspection.bytecode(StandIns.class.getName(), StandIns.class.getClassLoader()));

    private final Program program;
    private final StepCounter counter;
    private final Map<String, boolean[]> probes;
    private final List<Method> resets = new ArrayList<>();

    SubmissionLoader(Program program, StepCounter counter, Map<String, boolean[]> probes) {
        super(SubmissionLoader.class.getClassLoader());
        this.program = program;
        this.counter = counter;
        this.probes = probes;
        setDefaultAssertionStatus(true);
    }

    /** The methods that put static fields back, in the order in which their classes were first ready. */
    List<Method> resets() {
        return List.copyOf(resets);
    }

    @Override
    public StepCounter counter() {
        return counter;
    }

    @Override
    public void initialised(Class<?> type) {
        try {
            Method reset = type.getDeclaredMethod(RESET_METHOD);
            reset.setAccessible(true);
            resets.add(reset);
        } catch (NoSuchMethodException e) {
            throw new IllegalStateException(type + " was not instrumented", e);
        }
    }

    @Override
    public boolean[] probes(String className, int count) {
        return probes.computeIfAbsent(className, unused -> new boolean[count]);
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        byte[] bytecode = OWN_COPIES.getOrDefault(name, program.classes().get(name));
        if (bytecode == null) {
            return super.loadClass(name, resolve);
        }
        Class<?> loaded = findLoadedClass(name);
        // With no name here, coverage and mutation agents leave these copies alone.
        return loaded != null ? loaded : defineClass(null, bytecode, 0, bytecode.length);
    }
}
