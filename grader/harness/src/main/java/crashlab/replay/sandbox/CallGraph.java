package crashlab.replay.sandbox;

import crashlab.replay.sandbox.ClassInspector.Call;
import crashlab.replay.sandbox.ClassInspector.Code;
import java.lang.reflect.Method;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Which of a submission's methods a part can reach. It errs on the side of more: a call reaches every override in a
 * class that the part uses, and whatever overrides a method of the JDK or the engine may be called from there.
 */
public final class CallGraph {
    private final Map<String, ClassInspector> classes;
    private final boolean allAllowed;

    CallGraph(Map<String, ClassInspector> classes) {
        this.classes = classes;
        allAllowed = classes.keySet().stream()
                .allMatch(type -> !isRefused(type) && refusedMethods(type).isEmpty());
    }

    /** Each as its class's internal name, a dot, its own name and its descriptor. */
    public Set<String> methodsReachedFrom(List<Part> parts) {
        Set<String> names = new HashSet<>();
        parts.forEach(part -> new Walk(part).reached.forEach(call -> names.add(call.owner() + "." + call.signature())));
        return names;
    }

    /** The uses of what is not allowed that the part can reach, each with file and line. */
    List<String> refusalsOf(Part part) {
        if (allAllowed) {
            return List.of();
        }
        return Stream.concat(
                        refusalsOfClass(part.internalName()),
                        new Walk(part).reached.stream().flatMap(call -> refusalsIn(code(call))))
                .distinct()
                .toList();
    }

    /** Whether it inherits from what it must not, so that none of it may be loaded. */
    boolean isRefused(String type) {
        return refusalsOfClass(type).findAny().isPresent();
    }

    /** The signatures of its methods that may not run, whether or not a part reaches them. */
    Set<String> refusedMethods(String type) {
        Set<String> refused = new HashSet<>();
        inspector(type)
                .methods()
                .forEach((signature, code) -> refusalsIn(code).findAny().ifPresent(any -> refused.add(signature)));
        return refused;
    }

    /** For a type that has {@code printStackTrace}: only a student's own can have it and be no exception. */
    boolean isThrowable(String type) {
        return withSupertypes(type).stream()
                .anyMatch(each -> !classes.containsKey(each) && each.matches(".*(Exception|Error|Throwable)"));
    }

    private Stream<String> refusalsIn(Code code) {
        return Stream.concat(
                code.refusalsByPlace().values().stream(), code.types().stream().flatMap(this::refusalsOfClass));
    }

    private Stream<String> refusalsOfClass(String type) {
        return withSupertypes(type).stream()
                .filter(classes::containsKey)
                .flatMap(each -> inspector(each).refusedSupertypes().stream());
    }

    /** The first supertypes that are not the student's are among them. */
    Set<String> withSupertypes(String type) {
        Set<String> all = new LinkedHashSet<>();
        Deque<String> waiting = new ArrayDeque<>(List.of(type));
        while (!waiting.isEmpty()) {
            String next = waiting.remove();
            if (all.add(next) && classes.containsKey(next)) {
                waiting.addAll(inspector(next).supertypes());
            }
        }
        return all;
    }

    private ClassInspector inspector(String type) {
        return Objects.requireNonNull(classes.get(type));
    }

    private Code code(Call call) {
        return Objects.requireNonNull(inspector(call.owner()).methods().get(call.signature()));
    }

    /** The names of the methods that a class of the JDK or the engine has or inherits. */
    private static Set<String> methodNames(String type) {
        Set<String> names = new HashSet<>();
        try {
            Class<?> library = Class.forName(type.replace('/', '.'), false, CallGraph.class.getClassLoader());
            Stream.of(library.getMethods()).map(Method::getName).forEach(names::add);
            for (Class<?> each = library; each != null; each = each.getSuperclass()) {
                Stream.of(each.getDeclaredMethods()).map(Method::getName).forEach(names::add);
            }
        } catch (ClassNotFoundException e) {
            throw new IllegalStateException(type + " is allowed, but is not on the class path", e);
        }
        return names;
    }

    private final class Walk {
        private final Set<Call> reached = new LinkedHashSet<>();
        private final Deque<Call> waiting = new ArrayDeque<>();
        private final Set<String> used = new LinkedHashSet<>();
        private final Set<Call> calls = new LinkedHashSet<>();

        Walk(Part part) {
            String type = part.internalName();
            use(type, true);
            reach(type, "<init>" + part.constructorDescriptor());
            while (!waiting.isEmpty()) {
                Code code = code(waiting.remove());
                code.types().forEach(each -> use(each, inspector(each).isInterface()));
                code.calls().forEach(this::call);
            }
        }

        /** An interface may get instances from a lambda. A class gets them only from its constructors. */
        private void use(String type, boolean hasInstances) {
            Set<String> lineage = withSupertypes(type);
            lineage.forEach(each -> reach(each, "<clinit>()V"));
            if (!hasInstances || !classes.containsKey(type) || isRefused(type) || !used.add(type)) {
                return;
            }
            Set<String> calledFromOutside = new HashSet<>();
            lineage.stream()
                    .filter(each -> !classes.containsKey(each))
                    .forEach(each -> calledFromOutside.addAll(methodNames(each)));
            for (String each : lineage) {
                List<String> signatures = classes.containsKey(each)
                        ? List.copyOf(inspector(each).methods().keySet())
                        : List.of();
                signatures.stream()
                        .filter(signature -> calledFromOutside.contains(signature.substring(0, signature.indexOf('('))))
                        .forEach(signature -> reach(each, signature));
            }
            new ArrayList<>(calls).forEach(call -> dispatch(call, type));
        }

        private void call(Call call) {
            if (call.signature().startsWith("<init>")) {
                reach(call.owner(), call.signature());
                use(call.owner(), true);
            } else if (calls.add(call)) {
                dispatch(call, call.owner());
                used.forEach(type -> dispatch(call, type));
            }
        }

        private void dispatch(Call call, String receiver) {
            Set<String> lineage = withSupertypes(receiver);
            if (lineage.contains(call.owner())) {
                lineage.forEach(each -> reach(each, call.signature()));
            }
        }

        private void reach(String type, String signature) {
            Call method = new Call(type, signature);
            if (classes.containsKey(type) && inspector(type).methods().containsKey(signature) && reached.add(method)) {
                waiting.add(method);
            }
        }
    }
}
