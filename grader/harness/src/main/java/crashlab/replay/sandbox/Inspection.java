package crashlab.replay.sandbox;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import crashlab.replay.judge.Rules;
import crashlab.replay.text.Excerpt;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.objectweb.asm.Type;

/**
 * The verdict on a submission's bytecode, before any of it runs. Only code that a part can reach counts against it.
 *
 * @param problems why a part cannot be tested, by the part's name
 */
public record Inspection(Program program, Map<String, String> problems, CallGraph calls) {
    private static final int MAX_REFUSALS_SHOWN = 10;
    private static final Pattern RESERVED = Pattern.compile(
            "(java|javax|jdk|sun|com\\.sun|crashlab|org\\.(junit|opentest4j|objectweb|jspecify))(\\..*)?");

    /** Whether a package belongs to the JDK, the kit or its libraries, so that a submission cannot add to it. */
    public static boolean isReserved(String packageName, List<Part> parts) {
        return RESERVED.matcher(packageName).matches()
                && !(packageName + ".").startsWith(parts.get(0).packageName() + ".");
    }

    /** Inspects the classes on a class path that lie where the parts do. A library beside them is not theirs. */
    public static Inspection of(List<Part> parts, ClassLoader loader) {
        Set<String> roots = parts.stream()
                .flatMap(part -> rootOf(part.className(), loader).stream())
                .collect(toSet());
        return of(parts, name -> rootOf(name, loader).filter(roots::contains).map(root -> bytecode(name, loader)));
    }

    private static Optional<String> rootOf(String className, ClassLoader loader) {
        // Whatever a URL makes of a name's letters, it keeps the slashes.
        String lastSegments = "(/[^/]*){" + className.split("\\.", -1).length + "}$";
        return Optional.ofNullable(loader.getResource(fileOf(className)))
                .map(url -> url.toString().replaceFirst(lastSegments, ""));
    }

    static byte[] bytecode(String className, ClassLoader loader) {
        try (InputStream in = Objects.requireNonNull(loader.getResourceAsStream(fileOf(className)))) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String fileOf(String className) {
        return className.replace('.', '/') + ".class";
    }

    /** Inspects classes that are looked up by binary name. */
    public static Inspection of(List<Part> parts, Function<String, Optional<byte[]>> classes) {
        return of(parts, classes, UnaryOperator.identity());
    }

    /** The same, with {@code addProbes} applied to each class once it has passed. */
    public static Inspection of(
            List<Part> parts, Function<String, Optional<byte[]>> classes, UnaryOperator<byte[]> addProbes) {
        Map<String, Optional<byte[]>> known = new HashMap<>();
        Function<String, Optional<byte[]>> own = type -> known.computeIfAbsent(type, unused -> {
            String name = type.replace('/', '.');
            return isReserved(name.substring(0, Math.max(0, name.lastIndexOf('.'))), parts)
                    ? Optional.empty()
                    : classes.apply(name);
        });
        Map<String, ClassInspector> reached = reach(parts, own);
        CallGraph calls = new CallGraph(reached);
        Map<String, String> problems = new LinkedHashMap<>();
        for (Part part : parts) {
            List<String> refusals = calls.refusalsOf(part);
            (refusals.isEmpty() ? shapeProblem(part, reached, calls) : Optional.of(refusalMessage(refusals)))
                    .ifPresent(why -> problems.put(part.name(), why));
        }
        return new Inspection(
                program(reached, calls, type -> own.apply(type).orElseThrow(), addProbes), problems, calls);
    }

    /** A crash runs the initialisers again. Loading the classes anew is fifty times slower, and the last resort. */
    private static Program program(
            Map<String, ClassInspector> reached,
            CallGraph calls,
            Function<String, byte[]> bytecode,
            UnaryOperator<byte[]> addProbes) {
        Map<String, byte[]> probed = new TreeMap<>();
        reached.keySet().forEach(type -> probed.put(type, addProbes.apply(bytecode.apply(type))));
        boolean enumsHaveState = reached.values().stream().anyMatch(each -> each.isEnum() && each.hasState());
        // An interface is reset as a class file of Java 8, which has neither nests nor the constants that probes use.
        boolean reload = (enumsHaveState && reached.values().stream().anyMatch(ClassInspector::looksUpEnumConstants))
                || reached.entrySet().stream()
                        .anyMatch(each -> each.getValue().isInterface()
                                && each.getValue().hasState()
                                && (each.getValue().isInANest()
                                        || !Arrays.equals(probed.get(each.getKey()), bytecode.apply(each.getKey()))));
        Map<String, byte[]> instrumented = new TreeMap<>();
        reached.forEach((type, inspector) -> instrumented.put(
                type.replace('/', '.'),
                Instrumenter.instrument(
                        Stripper.strip(
                                Objects.requireNonNull(probed.get(type)),
                                calls.isRefused(type),
                                calls.refusedMethods(type)),
                        !reload && (inspector.isEnum() ? enumsHaveState : inspector.hasState()),
                        calls::isThrowable)));
        return new Program(instrumented, reload);
    }

    private static Map<String, ClassInspector> reach(List<Part> parts, Function<String, Optional<byte[]>> own) {
        Map<String, ClassInspector> reached = new TreeMap<>();
        Deque<String> waiting = new ArrayDeque<>();
        parts.forEach(part -> waiting.add(part.internalName()));
        while (!waiting.isEmpty()) {
            String type = waiting.remove();
            if (!reached.containsKey(type) && own.apply(type).isPresent()) {
                ClassInspector inspector = new ClassInspector(
                        own.apply(type).orElseThrow(), other -> own.apply(other).isPresent());
                reached.put(type, inspector);
                waiting.addAll(inspector.uses());
            }
        }
        return reached;
    }

    private static String refusalMessage(List<String> refusals) {
        return "Rule broken: " + Rules.ALLOWED_JAVA.name() + ". No part that can reach this code was run.\n"
                + refusals.stream()
                        .limit(MAX_REFUSALS_SHOWN)
                        .map(each -> "  " + Excerpt.of(each, 300))
                        .collect(joining("\n"))
                + (refusals.size() > MAX_REFUSALS_SHOWN
                        ? "\n  and " + (refusals.size() - MAX_REFUSALS_SHOWN) + " more"
                        : "");
    }

    private static Optional<String> shapeProblem(Part part, Map<String, ClassInspector> reached, CallGraph calls) {
        String type = part.internalName();
        ClassInspector inspector = reached.get(type);
        if (inspector == null) {
            return Optional.of(part.fileName() + " must declare the class " + part.className() + ".");
        }
        if (!calls.withSupertypes(type).contains(Type.getInternalName(part.type()))) {
            return Optional.of(part.fileName() + ": the class must implement "
                    + part.type().getSimpleName() + ", as the stub did.");
        }
        if (!inspector.canBeBuiltWith(part.constructorDescriptor())) {
            return Optional.of(
                    part.fileName() + ": the class must not be abstract, and must keep the constructor that takes ("
                            + part.constructorParameters().stream()
                                    .map(Class::getSimpleName)
                                    .collect(joining(", ")) + ").");
        }
        return Optional.empty();
    }
}
