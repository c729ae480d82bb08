package crashlab.grader.audit;

import crashlab.grader.kit.Kit;
import crashlab.grader.submission.Upload;
import crashlab.replay.algorithm.Algorithm;
import crashlab.replay.algorithm.Part;
import crashlab.replay.text.InputException;
import crashlab.replay.text.TextFiles;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;

/** An assignment's specimens: the reference, the patches in tests/bank and the folders in tests/correct. */
public final class Bank {
    private Bank() {}

    /** The correct solutions first, then the bugs in the order of the parts. */
    public static List<Specimen> of(Algorithm assignment) {
        SortedMap<String, byte[]> reference = Kit.filesUnder("solution/" + assignment.name() + "/");
        List<Specimen> specimens = new ArrayList<>(List.of(correct("reference", reference)));
        String folder = "tests/correct/" + assignment.name() + "/";
        Kit.filesUnder(folder).keySet().stream()
                .map(path -> path.substring(folder.length()).split("/", 2)[0])
                .distinct()
                .forEach(name -> specimens.add(correct(name, Kit.filesUnder(folder + name + "/"))));
        Kit.filesUnder("tests/bank/" + assignment.name() + "/")
                .forEach((path, text) ->
                        specimens.addAll(new BankFile(path, assignment, reference).read(TextFiles.decode(text))));
        List<String> sections = assignment.allParts().stream().map(Part::name).toList();
        specimens.sort(Comparator.comparing(each -> each.isCorrect()
                ? -1
                : sections.contains(each.section()) ? sections.indexOf(each.section()) : sections.size()));
        return specimens;
    }

    public static Specimen named(Algorithm assignment, String name) {
        return of(assignment).stream()
                .filter(each -> each.name().equals(name))
                .findFirst()
                .orElseThrow(() ->
                        new InputException("the bank of " + assignment.name() + " has nothing named '" + name + "'"));
    }

    private static Specimen correct(String name, SortedMap<String, byte[]> files) {
        return new Specimen(name, "A whole solution.", Specimen.CORRECT, "", false, Upload.of(files));
    }
}
