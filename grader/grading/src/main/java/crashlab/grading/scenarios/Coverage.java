package crashlab.grading.scenarios;

import crashlab.grading.child.ChildRunner;
import crashlab.grading.submission.Build;
import crashlab.grading.submission.SourceFile;
import crashlab.replay.assignment.Assignment;
import crashlab.replay.explore.Explorer;
import crashlab.replay.sandbox.Hooks;
import crashlab.replay.sandbox.Inspection;
import crashlab.replay.scenario.Scenario;
import crashlab.replay.text.ToolException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.commons.io.function.Uncheck;
import org.jacoco.core.analysis.Analyzer;
import org.jacoco.core.analysis.CoverageBuilder;
import org.jacoco.core.analysis.IClassCoverage;
import org.jacoco.core.analysis.ICounter;
import org.jacoco.core.analysis.IMethodCoverage;
import org.jacoco.core.data.ExecutionData;
import org.jacoco.core.data.ExecutionDataStore;
import org.jacoco.core.instr.Instrumenter;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * JaCoCo's branch coverage of the methods that a student's parts can reach. Probes are added here, hit in the child
 * JVM, and counted here.
 *
 * @param missed each line with a branch that was never taken
 */
public record Coverage(int covered, int branches, List<String> missed) {
    public double share() {
        return branches == 0 ? 1 : (double) covered / branches;
    }

    public static Coverage measure(
            Build build, List<SourceFile> own, Scope scope, List<Scenario> scenarios, ChildRunner runner) {
        Assignment assignment = scope.assignment();
        Inspection probed;
        Map<String, ExecutionData> probes = new HashMap<>();
        try {
            Instrumenter jacoco = new Instrumenter((id, name, count, code) -> {
                probes.put(name, new ExecutionData(id, name, count));
                return fetchProbes(name, count, code);
            });
            probed = Inspection.of(
                    assignment.allParts(),
                    name -> Optional.ofNullable(build.classes().get(name)),
                    bytecode -> Uncheck.get(() -> jacoco.instrument(bytecode, "a submitted class")));
        } catch (UncheckedIOException | IndexOutOfBoundsException e) {
            return new Coverage(0, 1, List.of("Coverage cannot be measured; a method may be too long."));
        }
        runner.load(probed.program());
        Explorer explorer = scope.explorer(runner);
        for (Scenario scenario : scenarios) {
            if (assignment.method().partsUsedBy(scenario.setup().test()).stream()
                    .noneMatch(part -> build.problems().containsKey(part.name()))) {
                explorer.explore(List.of(scenario));
                runner.probes().forEach((name, hits) -> mark(probes.get(name), hits));
            }
        }
        return count(build, own, probed.calls().methodsReachedFrom(scope.graded()), probes.values());
    }

    private static int fetchProbes(String className, int count, MethodVisitor code) {
        code.visitLdcInsn(className);
        code.visitLdcInsn(count);
        code.visitMethodInsn(
                Opcodes.INVOKESTATIC, Type.getInternalName(Hooks.class), "probes", "(Ljava/lang/String;I)[Z", false);
        return 2;
    }

    private static void mark(@Nullable ExecutionData data, List<Integer> hits) {
        boolean[] probes = data == null ? new boolean[0] : data.getProbes();
        hits.stream().filter(hit -> hit >= 0 && hit < probes.length).forEach(hit -> probes[hit] = true);
    }

    private static Coverage count(
            Build build, List<SourceFile> own, Set<String> reached, Collection<ExecutionData> probes) {
        ExecutionDataStore store = new ExecutionDataStore();
        probes.forEach(store::put);
        CoverageBuilder counted = new CoverageBuilder();
        Analyzer analyzer = new Analyzer(store, counted);
        try {
            for (String name : build.program().classes().keySet()) {
                analyzer.analyzeClass(build.classes().get(name), name);
            }
        } catch (IOException e) {
            throw new ToolException("JaCoCo cannot read the classes that it has instrumented: " + e, e);
        }
        Map<String, SortedMap<Integer, Coverage>> byFileAndLine = new TreeMap<>();
        for (IClassCoverage type : counted.getClasses()) {
            if (own.stream().anyMatch(source -> source.fileName().equals(type.getSourceFileName()))) {
                SortedMap<Integer, Coverage> lines =
                        byFileAndLine.computeIfAbsent(type.getSourceFileName(), unused -> new TreeMap<>());
                type.getMethods().stream()
                        .filter(method -> reached.contains(type.getName() + "." + method.getName() + method.getDesc()))
                        .forEach(method -> addLines(method, lines));
            }
        }
        List<String> missed = new ArrayList<>();
        byFileAndLine.forEach((file, lines) -> lines.forEach((line, here) -> {
            if (here.covered < here.branches) {
                missed.add(file + ":" + line + ": " + (here.branches - here.covered) + " of " + here.branches
                        + " branches never taken");
            }
        }));
        return byFileAndLine.values().stream()
                .flatMap(lines -> lines.values().stream())
                .reduce(new Coverage(0, 0, missed), Coverage::plus);
    }

    private static void addLines(IMethodCoverage method, Map<Integer, Coverage> lines) {
        for (int line = method.getFirstLine(); line <= method.getLastLine(); line++) {
            ICounter here = method.getLine(line).getBranchCounter();
            lines.merge(line, new Coverage(here.getCoveredCount(), here.getTotalCount(), List.of()), Coverage::plus);
        }
    }

    private Coverage plus(Coverage other) {
        return new Coverage(covered + other.covered, branches + other.branches, missed);
    }
}
