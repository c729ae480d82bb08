package crashlab.grading.grade;

import crashlab.replay.assignment.Assignment;
import crashlab.replay.judge.Finding;
import crashlab.replay.junit.AtTheLimits;
import crashlab.replay.junit.ByNumber;
import crashlab.replay.junit.GradedTest;
import crashlab.replay.junit.RuleBroken;
import crashlab.replay.junit.Session;
import crashlab.replay.junit.SubmissionUnderTest;
import crashlab.replay.junit.Thoroughness;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.engine.JupiterTestEngine;
import org.junit.platform.engine.FilterResult;
import org.junit.platform.engine.TestDescriptor;
import org.junit.platform.engine.TestTag;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.Launcher;
import org.junit.platform.launcher.PostDiscoveryFilter;
import org.junit.platform.launcher.TestPlan;
import org.junit.platform.launcher.core.LauncherConfig;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;

/** The replay tests of one grading, discovered and ready to be run once. */
final class Suite {
    private static final int MAX_OUTPUT = 65_536;

    private final Launcher launcher = LauncherFactory.create(LauncherConfig.builder()
            .enableTestEngineAutoRegistration(false)
            .enableLauncherSessionListenerAutoRegistration(false)
            .enableLauncherDiscoveryListenerAutoRegistration(false)
            .enablePostDiscoveryFilterAutoRegistration(false)
            .enableTestExecutionListenerAutoRegistration(false)
            .addTestEngines(new JupiterTestEngine())
            .build());
    private final TestPlan plan;
    private final GradedListener listener;
    private final List<ExtraTest> extraTests;

    Suite(List<Class<?>> classes, Scheme scheme, Predicate<Method> wanted) {
        PostDiscoveryFilter kept = test ->
                FilterResult.includedIf(sectionOf(test).filter(scheme::drops).isEmpty()
                        && GradedListener.gradedMethodOf(test.getSource())
                                .map(wanted::test)
                                .orElse(true));
        plan = launcher.discover(request(classes).filters(kept).build());
        listener = new GradedListener(plan);
        extraTests = scheme.drops(Rubric.EXTRA) ? List.of() : scheme.extraTests();
    }

    static Suite of(GradeOptions options) {
        return of(options, number -> true);
    }

    /** Only the tests whose numbers are wanted. */
    static Suite of(GradeOptions options, Predicate<String> wanted) {
        return new Suite(
                options.suites(),
                options.scheme(),
                test -> wanted.test(test.getAnnotation(GradedTest.class).number())
                        && (options.thoroughness().reachesLimits() || !test.isAnnotationPresent(AtTheLimits.class)));
    }

    List<Outcome> run(SubmissionUnderTest submission, long seed, Thoroughness thoroughness) {
        List<Outcome> outcomes = new ArrayList<>();
        Session.grading(submission, seed, thoroughness, session -> {
            launcher.execute(plan, listener);
            outcomes.addAll(listener.outcomes());
            session.departures().forEach(departure -> charge(departure, outcomes));
            IntStream.range(0, extraTests.size()).forEach(index -> outcomes.add(runExtra(index, session)));
        });
        return outcomes;
    }

    GradedListener listener() {
        return listener;
    }

    List<TestInfo> tests() {
        return Stream.concat(
                        listener.outcomes().stream().map(Outcome::test),
                        IntStream.range(0, extraTests.size()).mapToObj(this::extraInfo))
                .toList();
    }

    /** A departure that shows only when all parts run together costs the first hidden test of its own section. */
    private static void charge(Session.Departure departure, List<Outcome> outcomes) {
        Finding finding = departure.finding();
        boolean paid = outcomes.stream().anyMatch(outcome -> accountsFor(outcome, finding));
        IntStream.range(0, paid ? 0 : outcomes.size())
                .filter(index -> outcomes.get(index).test().section().equals(finding.part())
                        && !outcomes.get(index).test().isVisible())
                .findFirst()
                .ifPresent(index ->
                        outcomes.set(index, outcomeOf(outcomes.get(index).test(), departure.explanation())));
    }

    /** A part that endangers data can also mislead a sound one into a departure. */
    private static boolean accountsFor(Outcome outcome, Finding departure) {
        if (!(outcome.thrown() instanceof RuleBroken broken)) {
            return outcome.thrown() != null;
        }
        Finding other = broken.failure().finding();
        return !other.rule().isConvention()
                || other.part().equals(departure.part())
                || other.cause().equals(departure.cause());
    }

    private static Outcome outcomeOf(TestInfo test, Runnable check) {
        try {
            check.run();
            return new Outcome(test, null, "");
        } catch (AssertionError | RuntimeException thrown) {
            return new Outcome(test, thrown, "");
        }
    }

    private Outcome runExtra(int index, Session session) {
        ExtraTest test = extraTests.get(index);
        return outcomeOf(extraInfo(index), () -> test.scenarios().forEach(session.lab(test.fileName(), false)::check));
    }

    private TestInfo extraInfo(int index) {
        return new TestInfo(
                String.format(Locale.ROOT, "E.%03d", index + 1),
                extraTests.get(index).fileName(),
                List.of(Rubric.EXTRA),
                1,
                Assignment.HIDDEN,
                MAX_OUTPUT);
    }

    private static Optional<String> sectionOf(TestDescriptor test) {
        return Stream.concat(test.getParent().stream(), Stream.of(test))
                .flatMap(each -> each.getTags().stream())
                .map(TestTag::getName)
                .findFirst();
    }

    private static LauncherDiscoveryRequestBuilder request(List<Class<?>> classes) {
        return LauncherDiscoveryRequestBuilder.request()
                .selectors(classes.stream().map(DiscoverySelectors::selectClass).toList())
                .enableImplicitConfigurationParameters(false)
                .configurationParameter(MethodOrderer.DEFAULT_ORDER_PROPERTY_NAME, ByNumber.class.getName());
    }
}
