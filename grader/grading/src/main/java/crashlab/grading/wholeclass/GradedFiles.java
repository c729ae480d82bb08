package crashlab.grading.wholeclass;

import static java.nio.charset.StandardCharsets.UTF_8;

import crashlab.grading.grade.GradeOptions;
import crashlab.grading.grade.Rubric;
import crashlab.grading.submission.SourceFile;
import crashlab.grading.submission.Sources;
import crashlab.grading.submission.Upload;
import crashlab.replay.text.TextFiles;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The student's own files that are graded of an upload. */
record GradedFiles(Upload upload, List<SourceFile> own, List<String> warnings) {
    static GradedFiles of(Upload upload, GradeOptions options) {
        Sources sources = Sources.select(options.withSolvedParts(upload), options.assignment(), options.catalog());
        return new GradedFiles(
                upload,
                sources.files().stream()
                        .filter(file -> upload.files().containsKey(file.path())
                                && !file.className().equals("Submit"))
                        .toList(),
                sources.warnings());
    }

    /** The stubs that the course's starter has, by their paths in a folder of sources. */
    static SortedMap<String, byte[]> baseCode(GradeOptions options) {
        SortedMap<String, byte[]> files = new TreeMap<>();
        options.writtenParts().forEach(part -> files.put(part.fileName(), options.handedOut(part)));
        return files;
    }

    /** In one flat folder, which is how MOSS takes them, and under names that any system can spell. */
    SortedMap<String, byte[]> sources() {
        SortedMap<String, byte[]> files = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        for (SourceFile file : own) {
            String name = FolderNames.readable(file.typeName());
            while (files.containsKey(name + ".java")) {
                name += "_";
            }
            files.put(name + ".java", file.text().getBytes(UTF_8));
        }
        return files;
    }

    /** The first upload by which all that earns points had come in. The same again, or the starter, is not late. */
    int lastUploadNeeded(GradeOptions options) {
        Map<String, Integer> first = new HashMap<>();
        upload.files()
                .forEach((path, content) -> first.merge(
                        TextFiles.decode(content).strip(), upload.ageOf(path).upload(), Math::min));
        Stream<String> scenarios = upload.scenarios().entrySet().stream()
                .filter(file -> Rubric.grades(Rubric.SCENARIOS, options)
                        && !file.getKey().endsWith("/example.scenario"))
                .map(file -> TextFiles.decode(file.getValue()));
        return Stream.concat(
                        own.stream().filter(file -> isNeeded(file, options)).map(SourceFile::text), scenarios)
                .mapToInt(text -> first.getOrDefault(text.strip(), 0))
                .max()
                .orElse(0);
    }

    private boolean isNeeded(SourceFile file, GradeOptions options) {
        return options.writtenParts().stream().anyMatch(part -> part.className().equals(file.className()))
                || own.stream()
                        .anyMatch(other -> !other.equals(file) && other.text().contains(file.typeName()));
    }
}
