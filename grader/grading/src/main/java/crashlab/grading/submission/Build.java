package crashlab.grading.submission;

import static java.util.stream.Collectors.joining;

import crashlab.replay.assignment.Assignment;
import crashlab.replay.assignment.Catalog;
import crashlab.replay.sandbox.Inspection;
import crashlab.replay.sandbox.Part;
import crashlab.replay.sandbox.Program;
import crashlab.replay.text.ToolException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * A submission, compiled and inspected. A file that does not compile is dropped and the rest are tried again, so
 * that one error costs only the parts that need that file.
 *
 * @param problems why a part cannot be tested, by the part's name; the first line is a summary
 * @param sources the files that compiled
 * @param classes their bytecode as the compiler left it, by binary name
 * @param scenarios the scenario files, by path
 */
public record Build(
        Program program,
        Map<String, String> problems,
        List<String> warnings,
        List<SourceFile> sources,
        Map<String, byte[]> classes,
        SortedMap<String, byte[]> scenarios) {
    private static final int MAX_ERRORS_SHOWN = 4;
    private static final int MAX_ROUNDS = 12;

    public static Build of(Upload upload, Assignment assignment, Catalog catalog, Path classPath) {
        requireJdk();
        Sources sources = Sources.select(upload, assignment, catalog);
        List<SourceFile> files = new ArrayList<>(sources.files());
        Map<SourceFile, List<String>> dropped = new LinkedHashMap<>();
        Javac javac = new Javac(files, classPath);
        for (int round = 1; !javac.errors().isEmpty(); round++) {
            Map<SourceFile, List<String>> earlier = new LinkedHashMap<>(dropped);
            javac.errors().forEach((file, errors) -> dropped.put(file, rootErrors(file, errors, earlier)));
            files.removeAll(dropped.keySet());
            if (round == MAX_ROUNDS) {
                throw new SubmissionException("Too many files do not compile.\n"
                        + shown(dropped.values().iterator().next()));
            }
            javac = new Javac(files, classPath);
        }
        Map<String, byte[]> classes = javac.classes();
        Inspection inspection = Inspection.of(assignment.allParts(), name -> Optional.ofNullable(classes.get(name)));
        Map<String, String> problems = new LinkedHashMap<>(inspection.problems());
        problems.putAll(sources.missing());
        List<String> warnings = new ArrayList<>(sources.warnings());
        dropped.forEach((file, errors) -> {
            Optional<Part> part = assignment.allParts().stream()
                    .filter(each -> each.className().equals(file.className()))
                    .findFirst();
            part.ifPresentOrElse(
                    broken -> problems.put(broken.name(), file.fileName() + " does not compile.\n" + shown(errors)),
                    () -> warnings.add(file.path() + " does not compile, and was left out: "
                            + errors.get(0).lines().findFirst().orElse("")));
        });
        return new Build(inspection.program(), problems, warnings, files, classes, upload.scenarios());
    }

    /** Throws {@link ToolException} if this Java has no compiler. */
    public static void requireJdk() {
        if (ModuleLayer.boot().findModule("jdk.compiler").isEmpty()) {
            throw new ToolException("grading needs a JDK, version 17 or later; " + System.getProperty("java.home")
                    + " has no compiler");
        }
    }

    /** This build, silent about parts that the course does not use. */
    public Build onlyFor(List<Part> used) {
        Map<String, String> kept = new LinkedHashMap<>(problems);
        kept.keySet().retainAll(used.stream().map(Part::name).toList());
        return new Build(program, kept, warnings, sources, classes, scenarios);
    }

    /** A build in which no part can be tested. */
    public static Build refused(Assignment assignment, String why) {
        Map<String, String> problems = new LinkedHashMap<>();
        assignment.allParts().forEach(part -> problems.put(part.name(), why));
        return new Build(new Program(Map.of(), false), problems, List.of(), List.of(), Map.of(), new TreeMap<>());
    }

    /** A file that fails only once another is gone is told the other's errors, which are the ones to fix. */
    private static List<String> rootErrors(SourceFile file, List<String> own, Map<SourceFile, List<String>> dropped) {
        List<String> inherited = dropped.entrySet().stream()
                .filter(gone -> own.stream()
                        .anyMatch(error -> error.replace(file.typeName(), "")
                                .contains(gone.getKey().typeName())))
                .flatMap(gone -> gone.getValue().stream())
                .toList();
        return inherited.isEmpty() ? own : inherited;
    }

    private static String shown(List<String> errors) {
        String more = errors.size() > MAX_ERRORS_SHOWN ? "\nand " + (errors.size() - MAX_ERRORS_SHOWN) + " more" : "";
        return errors.stream().limit(MAX_ERRORS_SHOWN).collect(joining("\n")) + more;
    }
}
