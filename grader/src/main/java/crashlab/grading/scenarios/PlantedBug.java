package crashlab.grading.scenarios;

import crashlab.grading.bundled.BundledFiles;
import crashlab.replay.assignment.Assignment;
import crashlab.replay.method.RecoveryMethod;
import crashlab.replay.run.LocalRunner;
import crashlab.replay.sandbox.Program;
import crashlab.replay.sandbox.Sandbox;
import crashlab.replay.text.ToolException;
import crashlab.replay.wire.WireIn;
import crashlab.replay.wire.WireOut;
import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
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
            try (DataInputStream file =
                    new DataInputStream(new BufferedInputStream(BundledFiles.open(name + ".planted")))) {
                WireIn in = WireIn.receive(file);
                return in.list(() -> new PlantedBug(in.text(), in.text(), in.program()));
            } catch (IOException e) {
                throw new ToolException("the grader's jar is damaged: " + e, e);
            }
        });
    }

    /** Writes what {@link #of} reads. */
    public static void write(List<PlantedBug> bugs, Assignment assignment, Path folder) throws IOException {
        try (DataOutputStream file =
                new DataOutputStream(Files.newOutputStream(folder.resolve(assignment.name() + ".planted")))) {
            WireOut out = new WireOut();
            out.list(bugs, bug -> out.text(bug.section).text(bug.rule).program(bug.program))
                    .sendTo(file);
        }
    }

    LocalRunner runner(RecoveryMethod method) {
        return new LocalRunner(method, Sandbox.of(program));
    }
}
