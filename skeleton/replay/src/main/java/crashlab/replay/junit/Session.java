package crashlab.replay.junit;

import crashlab.replay.algorithm.Algorithm;
import crashlab.replay.explore.Failure;
import crashlab.replay.scenario.Setup;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** What the tests of one run share: the submission, the course's seed, and which failures are explained already. */
public final class Session {
    /** The seed of a course that has not chosen one. */
    public static final long DEFAULT_SEED = 1;

    private static final ThreadLocal<Session> CURRENT = ThreadLocal.withInitial(Session::local);

    private final Function<Algorithm, Subject> subjects;
    private final long seed;
    private final boolean grading;
    private final Set<Cause> explained = new HashSet<>();

    private Session(Function<Algorithm, Subject> subjects, long seed, boolean grading) {
        this.subjects = subjects;
        this.seed = seed;
        this.grading = grading;
    }

    /** Runs tests on this thread against a submission, in place of the classes on the class path. */
    public static void grading(Subject subject, long seed, Runnable tests) {
        CURRENT.set(new Session(algorithm -> subject, seed, true));
        try {
            tests.run();
        } finally {
            CURRENT.remove();
        }
    }

    static Session current() {
        return CURRENT.get();
    }

    private static Session local() {
        Map<String, Subject> loaded = new HashMap<>();
        return new Session(
                algorithm -> loaded.computeIfAbsent(algorithm.name(), name -> Subject.onClassPath(algorithm)),
                Long.getLong("crashlab.seed", DEFAULT_SEED),
                false);
    }

    Subject subject(Algorithm algorithm) {
        return subjects.apply(algorithm);
    }

    long seed() {
        return seed;
    }

    boolean isGrading() {
        return grading;
    }

    /**
     * Whether this failure is worth shrinking and explaining. A report shows each cause once, and a failure of the
     * whole engine says nothing new while a part fails alone. A visible test never leans on a hidden one.
     */
    boolean isNews(Failure failure, boolean visible) {
        String test = failure.scenario().setup().test();
        Cause cause = new Cause(test, failure.finding().cause(), visible);
        boolean known = explained.stream().anyMatch(earlier -> earlier.covers(cause));
        explained.add(cause);
        return !grading || !known;
    }

    private record Cause(String test, String what, boolean visible) {
        boolean covers(Cause later) {
            boolean same = test.equals(later.test) ? what.equals(later.what) : later.test.equals(Setup.CRASH_TEST);
            return same && (visible || !later.visible);
        }
    }
}
