package crashlab.grading.scenarios;

import crashlab.grading.bundled.BundledFiles;
import crashlab.replay.assignment.Assignment;
import crashlab.replay.method.RecoveryMethod;
import crashlab.replay.run.Faults;
import crashlab.replay.run.LocalRunner;
import crashlab.replay.run.Runner;
import crashlab.replay.sandbox.Program;
import crashlab.replay.sandbox.Sandbox;
import crashlab.replay.text.ToolException;
import crashlab.replay.trace.Fault;
import crashlab.replay.wire.WireIn;
import crashlab.replay.wire.WireOut;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * A bug from the bank, or the reference, compiled when the jar was built.
 *
 * @param section the section that catches it
 * @param rule the rule that it breaks
 */
public record PlantedBug(String section, String rule, Program program) {
    private static final Map<String, List<PlantedBug>> LOADED = new ConcurrentHashMap<>();

    /** An assignment's reference, then its bugs. */
    static List<PlantedBug> of(Assignment assignment) {
        return LOADED.computeIfAbsent(assignment.name(), name -> {
            WireIn in = new WireIn(BundledFiles.read(name + ".planted"));
            return in.list(() -> new PlantedBug(in.text(), in.text(), in.program()));
        });
    }

    /** Writes what {@link #of} reads. */
    public static void write(List<PlantedBug> bugs, Assignment assignment, Path folder) throws IOException {
        WireOut out = new WireOut();
        out.list(bugs, bug -> out.text(bug.section).text(bug.rule).program(bug.program));
        Files.write(folder.resolve(assignment.name() + ".planted"), out.toArray());
    }

    /** It shares the grader's heap, so a lack of memory says nothing of the scenario that was running. */
    Runner runner(RecoveryMethod method) {
        LocalRunner local = new LocalRunner(method, Sandbox.of(program));
        return (runs, sink) -> local.run(runs, trace -> {
            Fault fault = trace.fault();
            if (fault != null && fault.summary().equals(Faults.OUT_OF_MEMORY)) {
                throw new ToolException("it ran out of memory");
            }
            sink.accept(trace);
        });
    }
}
