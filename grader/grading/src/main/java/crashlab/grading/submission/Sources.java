package crashlab.grading.submission;

import crashlab.grading.bundled.BundledFiles;
import crashlab.replay.assignment.Assignment;
import crashlab.replay.assignment.Catalog;
import crashlab.replay.sandbox.Inspection;
import crashlab.replay.sandbox.Part;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * The files of an upload that are the student's own work on one assignment.
 *
 * @param missing why a part has no file, by the part's name
 */
public record Sources(List<SourceFile> files, Map<String, String> missing, List<String> warnings) {

    private static final int MAX_KIT_FILES_NAMED = 10;

    public static Sources select(Upload upload, Assignment assignment, Catalog catalog) {
        List<String> warnings = new ArrayList<>(upload.warnings());
        List<SourceFile> candidates = new ArrayList<>();
        upload.files().forEach((path, bytes) -> {
            if (path.matches("(?is).*\\.java(\\.txt)?") && !path.matches("(?s)(.*/)?(package|module)-info\\.java")) {
                candidates.add(SourceFile.of(path, bytes));
            }
        });
        Map<String, List<SourceFile>> byClass = new TreeMap<>();
        List<SourceFile> editedKitFiles = new ArrayList<>();
        for (SourceFile file : candidates) {
            if (Inspection.isReserved(file.packageName(), assignment.parts())) {
                if (!file.isTest() && !isOfAnAssignment(file, catalog) && !KitSources.isUnedited(file)) {
                    editedKitFiles.add(file);
                }
            } else if (!file.isTest() || isPart(file, assignment)) {
                byClass.computeIfAbsent(file.className(), unused -> new ArrayList<>())
                        .add(file);
            }
        }
        Map<String, SourceFile> chosen = new TreeMap<>();
        byClass.forEach((name, files) -> {
            Copies copies = new Copies(files, upload, files.size() == 1 ? 0 : stubsInTheStarter(name, assignment));
            chosen.put(name, copies.chosen());
            copies.warning().ifPresent(warnings::add);
        });
        warnings.addAll(ignored(editedKitFiles));
        Map<String, String> missing = new LinkedHashMap<>();
        assignment.allParts().stream()
                .filter(part -> !chosen.containsKey(part.className()))
                .forEach(part -> missing.put(part.name(), whyMissing(part, candidates)));
        return new Sources(List.copyOf(chosen.values()), missing, warnings);
    }

    // The starter of another release differs in more files than anyone would read about.
    private static List<String> ignored(List<SourceFile> files) {
        if (files.size() > MAX_KIT_FILES_NAMED) {
            return List.of(
                    files.size() + " files of the given packages were ignored, and the grader uses its own copies."
                            + " If you did not edit them, your starter is from another version, which does no harm.");
        }
        return files.stream()
                .map(file -> file.path() + " was ignored: the package " + file.packageName()
                        + " is given, and the grader uses its own copy.")
                .toList();
    }

    private static long stubsInTheStarter(String className, Assignment assignment) {
        String path = "skeleton/" + assignment.name() + "/src/main/java/" + className.replace('.', '/') + ".java";
        return BundledFiles.anyFilesUnder(path).entrySet().stream()
                .mapToLong(stub -> SourceFile.of(stub.getKey(), stub.getValue()).stubs())
                .sum();
    }

    private static String whyMissing(Part part, List<SourceFile> candidates) {
        return candidates.stream()
                .filter(file -> file.fileName().equalsIgnoreCase(part.fileName()))
                .findFirst()
                .map(file ->
                        file.path() + " declares " + file.className() + ", but must declare " + part.className() + ".")
                .orElse(part.fileName() + " is missing from the submission.");
    }

    private static boolean isPart(SourceFile file, Assignment assignment) {
        return assignment.allParts().stream().anyMatch(part -> part.className().equals(file.className()));
    }

    private static boolean isOfAnAssignment(SourceFile file, Catalog catalog) {
        return catalog.assignments().stream()
                .anyMatch(other -> !Inspection.isReserved(file.packageName(), other.parts()));
    }
}
