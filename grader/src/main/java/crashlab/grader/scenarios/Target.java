package crashlab.grader.scenarios;

import crashlab.grader.kit.Kit;
import crashlab.grader.kit.ToolException;
import crashlab.replay.algorithm.Algorithm;
import crashlab.replay.run.LocalRunner;
import crashlab.replay.sandbox.Program;
import crashlab.replay.sandbox.Sandbox;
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
import java.util.stream.Collectors;

/**
 * A bug from the bank, or the reference, compiled when the jar was built.
 *
 * @param section the section that catches it
 * @param rule the rule that it breaks
 */
public record Target(String section, String rule, Program program) {
    private static final Map<String, List<Target>> LOADED = new ConcurrentHashMap<>();

    /** An assignment's reference, then its bugs. */
    static List<Target> of(Algorithm assignment) {
        return LOADED.computeIfAbsent(assignment.name(), name -> {
            try (DataInputStream file = new DataInputStream(new BufferedInputStream(Kit.open(name + ".targets")))) {
                WireIn in = WireIn.receive(file);
                return in.list(() -> read(in));
            } catch (IOException e) {
                throw new ToolException("the grader's jar is damaged: " + e, e);
            }
        });
    }

    /** Writes what {@link #of} reads. */
    public static void write(List<Target> targets, Algorithm assignment, Path folder) throws IOException {
        try (DataOutputStream file =
                new DataOutputStream(Files.newOutputStream(folder.resolve(assignment.name() + ".targets")))) {
            WireOut out = new WireOut();
            out.list(
                            targets,
                            target -> out.text(target.section)
                                    .text(target.rule)
                                    .list(
                                            target.program.classes().entrySet(),
                                            each -> out.text(each.getKey()).bytes(each.getValue()))
                                    .flag(target.program.reloadAfterCrash()))
                    .sendTo(file);
        }
    }

    LocalRunner runner() {
        return new LocalRunner(Sandbox.of(program));
    }

    private static Target read(WireIn in) {
        String section = in.text();
        String rule = in.text();
        Map<String, byte[]> classes = in.list(() -> Map.entry(in.text(), in.bytes())).stream()
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
        return new Target(section, rule, new Program(classes, in.flag()));
    }
}
