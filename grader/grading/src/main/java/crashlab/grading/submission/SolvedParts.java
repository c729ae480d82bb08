package crashlab.grading.submission;

import static java.nio.charset.StandardCharsets.UTF_8;

import crashlab.grading.bundled.BundledFiles;
import crashlab.replay.assignment.Assignment;
import crashlab.replay.sandbox.Part;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** The parts that a course hands out solved. The grader uses its own copy of each, whatever a submission holds. */
public final class SolvedParts {
    private static final Pattern MARKER = Pattern.compile("(?m)^ *// (BEGIN|END) SOLUTION.*\n");

    private SolvedParts() {}

    /** Where a part's file is, below {@code skeleton/} or {@code solution/}. */
    public static String path(Assignment assignment, Part part) {
        return assignment.name() + "/src/main/java/" + part.className().replace('.', '/') + ".java";
    }

    /** The reference's file, without the marks that stubs are derived from, and fit for the replaced conventions. */
    public static String source(Assignment assignment, Part part, Set<String> replaced) {
        return TextbookEdits.ofSolvedPart(
                part.fileName(),
                MARKER.matcher(BundledFiles.text("solution/" + path(assignment, part)))
                        .replaceAll(""),
                replaced);
    }

    /** The upload with the reference's files for these parts. */
    public static Upload supply(Upload upload, Assignment assignment, List<Part> solved, Set<String> replaced) {
        SortedMap<String, byte[]> files = new TreeMap<>(upload.files());
        List<String> warnings = new ArrayList<>(upload.warnings());
        for (Part part : solved) {
            String source = source(assignment, part, replaced);
            upload.files().forEach((path, bytes) -> {
                SourceFile file = SourceFile.of(path, bytes);
                if (file.className().equals(part.className())) {
                    files.remove(path);
                    if (!MARKER.matcher(file.text()).replaceAll("").strip().equals(source.strip())) {
                        warnings.add(path + " was ignored: that part is given, and the grader uses its own copy.");
                    }
                }
            });
            files.put("given/" + path(assignment, part), source.getBytes(UTF_8));
        }
        return new Upload(files, warnings, upload.ages());
    }
}
