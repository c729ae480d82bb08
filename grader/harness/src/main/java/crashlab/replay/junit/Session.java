package crashlab.replay.junit;

import crashlab.replay.judge.Failure;
import crashlab.replay.judge.Finding;
import crashlab.replay.method.RecoveryMethod;
import crashlab.replay.scenario.KnownMethods;
import crashlab.replay.scenario.Scenario;
import crashlab.replay.scenario.ScenarioMethod;
import crashlab.replay.scenario.Setup;
import crashlab.replay.text.InputException;
import crashlab.replay.trace.Fault;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.extension.ExtensionContext;

/** What the tests of one run share: the submission, the course's seed, and which failures are explained already. */
public final class Session {
    /** The seed of a course that has not chosen one. */
    public static final long DEFAULT_SEED = 1;

    /**
     * The JUnit configuration parameter that a POM sets to {@code true}. Maven prints all failures in one list, and
     * runs every test class, where an IDE shows and runs what the student picks.
     */
    private static final String IN_BATCH = "crashlab.batch";

    private static final ThreadLocal<@Nullable Session> CURRENT = new ThreadLocal<>();

    private final KnownMethods methods;
    private final Map<ScenarioMethod, SubmissionUnderTest> submissions = new HashMap<>();
    private final long seed;
    private final Thoroughness thoroughness;
    private final Mode mode;
    private final Set<Cause> explained = new HashSet<>();
    private final Map<String, Set<String>> charged = new HashMap<>();
    private final List<Departure> setAside = new ArrayList<>();
    private final List<Scenario> shown = new ArrayList<>();
    private final Set<Boolean> shownInFull = new HashSet<>();

    /**
     * A departure that a test of another section passed over.
     *
     * @param explanation shrinks it, and throws what a test that failed for it would
     */
    public record Departure(Finding finding, Runnable explanation) {}

    private Session(KnownMethods methods, long seed, Thoroughness thoroughness, Mode mode) {
        this.thoroughness = thoroughness;
        this.methods = methods;
        this.seed = seed;
        this.mode = mode;
    }

    /** Runs tests on this thread against a submission, in place of the classes on the class path. */
    public static void grading(
            SubmissionUnderTest submission, long seed, Thoroughness thoroughness, Consumer<Session> tests) {
        RecoveryMethod method = submission.explorer().method();
        Session session = new Session(KnownMethods.only(method), seed, thoroughness, Mode.GRADING);
        session.submissions.put(method, submission);
        CURRENT.set(session);
        try {
            tests.accept(session);
        } finally {
            CURRENT.remove();
        }
    }

    /** The lab of one test. Its name seeds its random numbers, so renaming a test changes what it draws. */
    public Lab lab(String testName, boolean visible) {
        return new Lab(this, testName, visible, null);
    }

    public List<Departure> departures() {
        return List.copyOf(setAside);
    }

    /** The scenarios of the public tests so far. */
    public List<Scenario> shown() {
        return List.copyOf(shown);
    }

    /** The conventions for which a test of this section has failed. The caller adds to them. */
    Set<String> chargedIn(String section) {
        return charged.computeIfAbsent(section, unused -> new HashSet<>());
    }

    void setAside(Finding departure, Runnable explanation) {
        setAside.add(new Departure(departure, explanation));
    }

    void show(List<Scenario> scenarios) {
        shown.addAll(scenarios);
    }

    /** The grader's session on this thread, or else that of the student's own project. */
    static Session current(ExtensionContext context) {
        Session session = CURRENT.get();
        if (session == null) {
            boolean batch = context.getConfigurationParameter(IN_BATCH, Boolean::valueOf)
                    .orElse(false);
            session = new Session(
                    KnownMethods.ofClassPath(),
                    Long.getLong("crashlab.seed", DEFAULT_SEED),
                    Thoroughness.DEFAULT,
                    batch ? Mode.BATCH : Mode.IDE);
            CURRENT.set(session);
        }
        return session;
    }

    static boolean isGradingOnThisThread() {
        Session session = CURRENT.get();
        return session != null && session.isGrading();
    }

    KnownMethods methods() {
        return methods;
    }

    /** Throws {@link InputException} for a method that this session is not about. */
    SubmissionUnderTest submission(ScenarioMethod method) {
        return submissions.computeIfAbsent(
                methods.method(method.name()), known -> SubmissionUnderTest.onClassPath((RecoveryMethod) known));
    }

    /** How often the submission has been run so far. */
    long runs() {
        return submissions.values().stream()
                .mapToLong(submission -> submission.explorer().runs())
                .sum();
    }

    long seed() {
        return seed;
    }

    Thoroughness thoroughness() {
        return thoroughness;
    }

    boolean isGrading() {
        return mode == Mode.GRADING;
    }

    boolean isBatch() {
        return mode == Mode.BATCH;
    }

    /**
     * Whether this failure is worth shrinking and explaining. A report shows each cause once, and a failure of the
     * whole engine says nothing new while a part endangers data alone. A visible test never leans on a hidden one.
     */
    boolean isNews(Failure failure, boolean visible) {
        String test = failure.scenario().setup().test();
        Cause cause = new Cause(
                test, failure.finding().cause(), failure.finding().rule().isConvention(), visible);
        boolean known = explained.stream().anyMatch(earlier -> earlier.covers(cause));
        explained.add(cause);
        return !isGrading() || !known;
    }

    /** In a batch, only the first of a task and of a saved scenario come in full. */
    boolean hasRoomFor(Failure failure, boolean ofATask) {
        return !isBatch() || (!failure.finding().is(Fault.Kind.NOT_IMPLEMENTED) && shownInFull.add(ofATask));
    }

    private enum Mode {
        GRADING,
        BATCH,
        IDE
    }

    private record Cause(String test, String what, boolean convention, boolean visible) {
        boolean covers(Cause later) {
            boolean same = test.equals(later.test)
                    ? what.equals(later.what)
                    : later.test.equals(Setup.CRASH_TEST) && !convention && !later.convention;
            return same && (visible || !later.visible);
        }
    }
}
