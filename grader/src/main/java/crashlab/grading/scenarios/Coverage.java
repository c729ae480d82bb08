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
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jacoco.core.analysis.Analyzer;
import org.jacoco.core.analysis.CoverageBuilder;
import org.jacoco.core.analysis.ICounter;
import org.jacoco.core.analysis.ISourceFileCoverage;
import org.jacoco.core.data.ExecutionData;
import org.jacoco.core.data.ExecutionDataStore;
import org.jacoco.core.instr.Instrumenter;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * JaCoCo's branch coverage of a student's files. Probes are added here, hit in the child JVM, and counted here.
 *
 * @param missed each line with a branch that was never taken
 */
public record Coverage(int covered, int branches, List<String> missed) {
    public double share() {
        return branches == 0 ? 1 : (double) covered / branches;
    }

    public static Coverage measure(
            Build build, List<SourceFile> own, Assignment assignment, List<Scenario> scenarios, ChildRunner runner) {
        Map<String, ExecutionData> probes = new HashMap<>();
        try {
            Instrumenter jacoco = new Instrumenter((id, name, count, code) -> {
                probes.put(name, new ExecutionData(id, name, count));
                return fetchProbes(name, count, code);
            });
            runner.load(Inspection.of(
                            assignment.allParts(),
                            name -> Optional.ofNullable(build.classes().get(name)),
                            bytecode -> withProbes(jacoco, bytecode))
                    .program());
        } catch (UncheckedIOException | IndexOutOfBoundsException e) {
            return new Coverage(0, 1, List.of("Coverage cannot be measured; a method may be too long."));
        }
        Explorer explorer = new Explorer(assignment.method(), runner);
        for (Scenario scenario : scenarios) {
            if (assignment.method().partsUsedBy(scenario.setup().test()).stream()
                    .noneMatch(part -> build.problems().containsKey(part.name()))) {
                explorer.explore(List.of(scenario));
                runner.probes().forEach((name, hits) -> mark(probes.get(name), hits));
            }
        }
        return count(build, own, probes.values());
    }

    private static int fetchProbes(String className, int count, MethodVisitor code) {
        code.visitLdcInsn(className);
        code.visitLdcInsn(count);
        code.visitMethodInsn(
                Opcodes.INVOKESTATIC, Type.getInternalName(Hooks.class), "probes", "(Ljava/lang/String;I)[Z", false);
        return 2;
    }

    private static byte[] withProbes(Instrumenter jacoco, byte[] bytecode) {
        try {
            return jacoco.instrument(bytecode, "a submitted class");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void mark(@Nullable ExecutionData data, List<Integer> hits) {
        boolean[] probes = data == null ? new boolean[0] : data.getProbes();
        hits.stream().filter(hit -> hit >= 0 && hit < probes.length).forEach(hit -> probes[hit] = true);
    }

    private static Coverage count(Build build, List<SourceFile> own, Collection<ExecutionData> probes) {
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
        int covered = 0;
        int branches = 0;
        List<String> missed = new ArrayList<>();
        for (ISourceFileCoverage file : counted.getSourceFiles()) {
            if (own.stream().anyMatch(source -> source.fileName().equals(file.getName()))) {
                covered += file.getBranchCounter().getCoveredCount();
                branches += file.getBranchCounter().getTotalCount();
                for (int line = file.getFirstLine(); line <= file.getLastLine(); line++) {
                    ICounter here = file.getLine(line).getBranchCounter();
                    if (here.getMissedCount() > 0) {
                        missed.add(file.getName() + ":" + line + ": " + here.getMissedCount() + " of "
                                + here.getTotalCount() + " branches never taken");
                    }
                }
            }
        }
        missed.sort(Comparator.comparing(line -> line.substring(0, line.indexOf(':'))));
        return new Coverage(covered, branches, missed);
    }
}
