package crashlab.grading.scenarios;

import crashlab.grading.bundled.BundledFiles;
import crashlab.replay.assignment.Assignment;
import crashlab.replay.assignment.Catalog;
import crashlab.replay.scenario.Outline;
import crashlab.replay.scenario.Scenario;
import crashlab.replay.text.TextFiles;
import crashlab.replay.wire.WireIn;
import crashlab.replay.wire.WireOut;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** The scenarios that every student has: the example, and those of the public tests and the handout. */
public final class StarterScenarios {
    private static final Map<String, StarterScenarios> LOADED = new ConcurrentHashMap<>();

    private final List<Scenario> examples;
    private final Map<Scenario, Outline> outlines = new LinkedHashMap<>();

    private StarterScenarios(Assignment assignment, Catalog catalog) {
        examples = BundledFiles.filesUnder("skeleton/" + assignment.name() + "/scenarios/").entrySet().stream()
                .filter(file -> file.getKey().endsWith(".scenario"))
                .map(file -> Scenario.parse(TextFiles.decode(file.getValue()), catalog))
                .toList();
        WireIn in = new WireIn(BundledFiles.read(fileName(assignment)));
        Stream.concat(examples.stream(), in.list(() -> Scenario.parse(in.text(), catalog)).stream())
                .forEach(scenario -> outlines.put(scenario, Outline.of(scenario)));
    }

    static StarterScenarios of(Assignment assignment, Catalog catalog) {
        return LOADED.computeIfAbsent(assignment.name(), unused -> new StarterScenarios(assignment, catalog));
    }

    /** Writes what {@link #of} reads. One that is too long to hand in is left out. */
    public static void write(Collection<Scenario> scenarios, Assignment assignment, Path folder) throws IOException {
        WireOut out = new WireOut();
        out.list(
                scenarios.stream()
                        .filter(scenario -> Outline.of(scenario).lines().size() <= ScenarioEligibility.MAX_STEPS)
                        .map(Scenario::toString)
                        .distinct()
                        .toList(),
                out::text);
        Files.write(folder.resolve(fileName(assignment)), out.toArray());
    }

    /** Whether it is the file that a starter comes with, which nearly every submission holds. */
    boolean isTheExample(Scenario scenario) {
        return examples.contains(scenario);
    }

    boolean hasCopyOf(Scenario scenario) {
        return outlines.containsValue(Outline.of(scenario));
    }

    /** Those to which the scenario adds only a few lines. */
    List<Scenario> padded(Scenario scenario) {
        Outline outline = Outline.of(scenario);
        return outlines.entrySet().stream()
                .filter(inStarter -> outline.pads(inStarter.getValue()))
                .map(Map.Entry::getKey)
                .toList();
    }

    /** The name of the bundled file. */
    public static String fileName(Assignment assignment) {
        return assignment.name() + ".scenarios";
    }
}
