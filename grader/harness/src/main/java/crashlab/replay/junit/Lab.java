package crashlab.replay.junit;

import crashlab.replay.explore.Examiner;
import crashlab.replay.explore.Explorer;
import crashlab.replay.explore.PartExaminer;
import crashlab.replay.explore.Plan;
import crashlab.replay.explore.Shrinker;
import crashlab.replay.judge.Failure;
import crashlab.replay.judge.Finding;
import crashlab.replay.report.FailureText;
import crashlab.replay.sandbox.Part;
import crashlab.replay.scenario.Scenario;
import crashlab.replay.scenario.Setup;
import crashlab.replay.text.InputException;
import crashlab.replay.trace.Fault;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.DynamicTest;

/** What a test uses to try the submission. Each check fails the test at the first rule that is broken. */
public final class Lab {
    /** The key of a report entry that a test's row is to show if it passes. */
    public static final String REMARK = "remark";

    private final Session session;
    private final String testName;
    private final boolean visible;
    private final @Nullable String section;
    private final long runsBefore;

    /** A test with no {@code section} fails for a departure of any part. */
    Lab(Session session, String testName, boolean visible, @Nullable String section) {
        this.section = section;
        this.visible = visible;
        this.session = session;
        this.testName = testName;
        this.runsBefore = session.runs();
    }

    /** Runs a scenario that is written as text. */
    public void check(String scenario) {
        check(Scenario.parse(scenario, session.methods()), () -> Scenario.parsePossible(scenario, session.methods()));
    }

    /** Before code is blamed, the log that it was given must be one that a run can leave. */
    private void check(Scenario scenario, Runnable requirePossible) {
        try {
            check(scenario);
        } catch (RuleBroken | RuntimeException failed) {
            if (!session.isGrading()) {
                requirePossible.run();
            }
            throw failed;
        }
    }

    public void check(Scenario scenario) {
        if (scenario.isConcrete() && !session.isGrading()) {
            // One run and no shrinking, so that a breakpoint is hit only for the scenario as it is written.
            explorer(scenario.setup()).replay(scenario).filter(this::counts).ifPresent(this::fail);
        } else {
            check(List.of(scenario), Examiner.DIRECT);
        }
    }

    /** Runs what the examiner makes of the scripts, which are all for one kind of test. */
    public void check(List<Scenario> scripts, Examiner examiner) {
        if (visible) {
            session.show(scripts);
        }
        search(Plan.ofEach(scripts), examiner);
    }

    /** The same for plans. Returns how many runs of the submission that took. */
    public long search(List<Plan> plans, Examiner examiner) {
        Setup setup = plans.get(0).scenario().setup();
        Explorer explorer = explorer(examiner instanceof PartExaminer ofPart ? setup.withTest(ofPart.test()) : setup);
        long earlier = explorer.runs();
        // A hidden test does not charge again for a departure that its section has paid for.
        explorer.overlooking(
                visible || section == null ? Set.of() : session.chargedIn(section),
                () -> examiner.examine(plans, explorer).ifPresent(found -> take(found, examiner, explorer)));
        return explorer.runs() - earlier;
    }

    private void take(Examiner.Case found, Examiner examiner, Explorer explorer) {
        Finding finding = found.failure().finding();
        if (!counts(found.failure())) {
            // The row that is charged for it, if any, is a hidden one.
            session.setAside(finding, () -> session.lab(testName, false).explain(found, examiner, explorer));
            return;
        }
        if (section != null && finding.rule().isConvention()) {
            session.chargedIn(section).add(finding.rule().name());
        }
        explain(found, examiner, explorer);
    }

    /** A departure from a convention costs points only in the section of its own part. */
    private boolean counts(Failure failure) {
        Finding finding = failure.finding();
        return section == null
                || !finding.rule().isConvention()
                || finding.part().equals(section);
    }

    private void explain(Examiner.Case found, Examiner examiner, Explorer explorer) {
        Finding finding = found.failure().finding();
        if (!session.isNews(found.failure(), visible)) {
            throw new RuleBroken(found.failure(), FailureText.brief(found.failure()), true);
        }
        if (finding.is(Fault.Kind.NOT_IMPLEMENTED) || finding.is(Fault.Kind.TIMED_OUT)) {
            fail(found.failure());
        }
        Failure small = Shrinker.shrink(
                found, examiner, explorer, session.submission(explorer.method()).answerKey());
        fail(explorer.replay(small.scenario())
                .map(detailed -> detailed.withSizeHint(small.sizeHint()))
                .orElse(small)
                .asShrunkFrom(found.failure()));
    }

    /** One test for each {@code .scenario} file in a folder. */
    public Stream<DynamicTest> replayAll(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            throw new InputException("there is no folder " + folder.toAbsolutePath());
        }
        try (Stream<Path> files = Files.list(folder)) {
            // Notepad adds .txt to whatever name it is given.
            List<Path> scenarios = files.filter(
                            file -> file.getFileName().toString().matches("(?i)[^.].*\\.scenario(\\.txt)?"))
                    .sorted()
                    .toList();
            return scenarios.stream()
                    .map(file ->
                            DynamicTest.dynamicTest(file.getFileName().toString(), file.toUri(), () -> replay(file)));
        }
    }

    /** Random numbers that depend only on the course's seed and this test's name. */
    public Random random() {
        return new Random(session.seed() * 0x9E3779B97F4A7C15L + testName.hashCode());
    }

    public Thoroughness thoroughness() {
        return session.thoroughness();
    }

    boolean hasRunTheSubmission() {
        return session.runs() > runsBefore;
    }

    // Each file is a test of its own, with its own trace page.
    private void replay(Path file) {
        session.lab(String.valueOf(file.getFileName()), visible)
                .check(Scenario.read(file, session.methods()), () -> Scenario.requirePossible(file, session.methods()));
    }

    /** Fails the test if a part that this setup needs cannot run. */
    public Explorer explorer(Setup setup) {
        SubmissionUnderTest submission = session.submission(setup.method());
        for (Part part : submission.explorer().method().partsUsedBy(setup.test())) {
            String problem = submission.problems().get(part.name());
            if (problem != null) {
                throw new PartUnavailable(problem);
            }
        }
        return submission.explorer();
    }

    private void fail(Failure failure) {
        String page = session.isGrading() ? "" : FailurePages.save(failure, testName);
        throw new RuleBroken(
                failure,
                session.hasRoomFor(failure, section != null)
                        ? FailureText.full(failure) + page
                        : FailureText.inALine(failure),
                false);
    }
}
