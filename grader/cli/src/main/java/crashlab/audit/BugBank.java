package crashlab.audit;

import crashlab.grading.bundled.BundledFiles;
import crashlab.grading.submission.Upload;
import crashlab.replay.assignment.Assignment;
import crashlab.replay.sandbox.Part;
import crashlab.replay.text.InputException;
import crashlab.replay.text.TextFiles;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;

/** An assignment's solutions: the reference, the patches in tests/bank and the folders in tests/correct. */
public final class BugBank {
    private BugBank() {}

    /** The correct solutions first, then the bugs in the order of the parts. */
    public static List<KnownSolution> of(Assignment assignment) {
        SortedMap<String, byte[]> reference = BundledFiles.filesUnder("solution/" + assignment.name() + "/");
        List<KnownSolution> solutions = new ArrayList<>(List.of(correct("reference", reference)));
        String folder = "tests/correct/" + assignment.name() + "/";
        BundledFiles.anyFilesUnder(folder).keySet().stream()
                .map(path -> path.substring(folder.length()).split("/", 2)[0])
                .distinct()
                .forEach(name -> solutions.add(correct(name, BundledFiles.filesUnder(folder + name + "/"))));
        BundledFiles.filesUnder("tests/bank/" + assignment.name() + "/")
                .forEach((path, text) -> solutions.addAll(patches(assignment, path, TextFiles.decode(text))));
        List<String> sections = assignment.allParts().stream().map(Part::name).toList();
        solutions.sort(Comparator.comparing(each -> each.isCorrect()
                ? -1
                : sections.contains(each.section()) ? sections.indexOf(each.section()) : sections.size()));
        return solutions;
    }

    /** The patches in one file's text. */
    public static List<KnownSolution> patches(Assignment assignment, String path, String text) {
        return new BankFile(path, assignment, BundledFiles.filesUnder("solution/" + assignment.name() + "/"))
                .read(text);
    }

    public static KnownSolution named(Assignment assignment, String name) {
        return of(assignment).stream()
                .filter(each -> each.name().equals(name))
                .findFirst()
                .orElseThrow(() ->
                        new InputException("the bank of " + assignment.name() + " has nothing named '" + name + "'"));
    }

    private static KnownSolution correct(String name, SortedMap<String, byte[]> files) {
        return new KnownSolution(name, KnownSolution.CORRECT, "", false, Upload.of(files));
    }
}
