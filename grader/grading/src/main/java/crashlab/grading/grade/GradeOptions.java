package crashlab.grading.grade;

import static java.nio.charset.StandardCharsets.UTF_8;

import crashlab.grading.bundled.BundledFiles;
import crashlab.grading.scenarios.Scope;
import crashlab.grading.submission.SolvedParts;
import crashlab.grading.submission.TextbookEdits;
import crashlab.grading.submission.Upload;
import crashlab.replay.assignment.Assignment;
import crashlab.replay.assignment.Catalog;
import crashlab.replay.junit.Session;
import crashlab.replay.junit.Thoroughness;
import crashlab.replay.method.RecoveryMethod;
import crashlab.replay.sandbox.Part;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * What staff choose about one grading.
 *
 * @param catalog the assignments that there were to choose from, whose files a submission may also hold
 */
public record GradeOptions(
        Catalog catalog, Assignment assignment, long seed, Thoroughness thoroughness, Reveal reveal, Scheme scheme) {
    public static GradeOptions defaults(Catalog catalog, Assignment assignment) {
        return new GradeOptions(
                catalog, assignment, Session.DEFAULT_SEED, Thoroughness.DEFAULT, Reveal.SCENARIO, Scheme.DEFAULT);
    }

    public GradeOptions withSeed(long newSeed) {
        return new GradeOptions(catalog, assignment, newSeed, thoroughness, reveal, scheme);
    }

    public GradeOptions withThoroughness(Thoroughness other) {
        return new GradeOptions(catalog, assignment, seed, other, reveal, scheme);
    }

    public GradeOptions withScheme(Scheme newScheme) {
        return new GradeOptions(catalog, assignment, seed, thoroughness, reveal, newScheme);
    }

    public RecoveryMethod method() {
        return assignment.method();
    }

    /** The number of steps up to which every history is run. */
    public int depth() {
        return thoroughness.depth();
    }

    /** What the hidden tests cover, in words that staff can quote. */
    public String coverage() {
        return "The hidden tests run every history of up to " + depth()
                + " steps by two transactions on two pages. A crash with its restart counts as one step, and each write"
                + " after the second as two. They also reach the stated limits. None of this depends on the course's"
                + " random seed.";
    }

    /** The assignment's parts, and the optional ones that are on. */
    public List<Part> usedParts() {
        return assignment.allParts().stream()
                .filter(part ->
                        assignment.parts().contains(part) || scheme.with().contains(part.name()))
                .toList();
    }

    /** The assignment's test classes, and those of the optional sections that are on. */
    public List<Class<?>> suites() {
        List<Class<?>> suites = new ArrayList<>(assignment.suites());
        for (String section : scheme.with()) {
            suites.addAll(assignment.optionalSuites().getOrDefault(section, List.of()));
        }
        return suites;
    }

    /** The upload as it is graded. */
    public Upload withSolvedParts(Upload upload) {
        return SolvedParts.supply(
                upload, assignment, solvedParts(), scheme.textbook().replaced());
    }

    /** A part's file as students get it: solved or as a stub, and fit for the course's textbook. */
    public byte[] handedOut(Part part) {
        Set<String> replaced = scheme.textbook().replaced();
        if (solvedParts().contains(part)) {
            return SolvedParts.source(assignment, part, replaced).getBytes(UTF_8);
        }
        String stub = BundledFiles.text("skeleton/" + SolvedParts.path(assignment, part));
        return TextbookEdits.ofStub(part.fileName(), stub, replaced).getBytes(UTF_8);
    }

    public List<Part> solvedParts() {
        return usedParts().stream()
                .filter(part -> scheme.solved().contains(part.name()))
                .toList();
    }

    /** The parts that students write and that are worth points, as in a first milestone. If none is, all count. */
    public List<Part> gradedParts() {
        List<Part> graded = writtenParts().stream()
                .filter(part -> !scheme.drops(part.name()))
                .toList();
        return graded.isEmpty() ? writtenParts() : graded;
    }

    Scope scope() {
        Set<String> waived = scheme.textbook().waived();
        return new Scope(assignment, catalog, usedParts(), gradedParts(), waived);
    }

    public List<Part> writtenParts() {
        return usedParts().stream()
                .filter(part -> !scheme.solved().contains(part.name()))
                .toList();
    }
}
