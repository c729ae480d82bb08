package crashlab.tools;

import static org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder.request;

import crashlab.grading.grade.GradeOptions;
import crashlab.grading.packaging.Handout;
import crashlab.replay.assignment.Assignment;
import crashlab.replay.explore.Explorer;
import crashlab.replay.junit.Session;
import crashlab.replay.junit.SubmissionUnderTest;
import crashlab.replay.scenario.Scenario;
import crashlab.replay.text.InputException;
import crashlab.tests.Assignments;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.core.LauncherFactory;

/** Collects the scenarios that an assignment's public tests run, and those that its handout prints. */
public final class PublicScenarios {
    private static final Pattern FENCED = Pattern.compile("(?ms)^```\\w*\n(.*?)^```$");

    private PublicScenarios() {}

    public static List<Scenario> of(GradeOptions options) {
        Assignment assignment = options.assignment();
        List<Class<?>> suites = Stream.concat(
                        assignment.suites().stream(),
                        assignment.optionalSuites().values().stream().flatMap(List::stream))
                .filter(suite -> !suite.getPackageName().startsWith(Assignments.class.getPackageName()))
                .toList();
        List<Scenario> scenarios = new ArrayList<>();
        // A runner that yields no trace lets every test pass at once.
        Explorer idle = new Explorer(assignment.method(), (runs, traces) -> {});
        Session.grading(
                new SubmissionUnderTest(idle, Map.of(), assignment.answerKey()),
                options.seed(),
                options.thoroughness(),
                session -> {
                    LauncherFactory.create()
                            .execute(request()
                                    .selectors(suites.stream()
                                            .map(DiscoverySelectors::selectClass)
                                            .toList())
                                    .build());
                    scenarios.addAll(session.shown());
                });
        String header = "algorithm " + assignment.name() + "\ntest "
                + assignment.method().recoveryTest() + "\n";
        FENCED.matcher(Handout.of(options))
                .results()
                .flatMap(block -> Stream.of(block.group(1), header + block.group(1) + "restart\n"))
                .flatMap(text -> parsed(text, assignment))
                .forEach(scenarios::add);
        return scenarios;
    }

    private static Stream<Scenario> parsed(String text, Assignment assignment) {
        try {
            return Stream.of(Scenario.parse(text, assignment.method()));
        } catch (InputException isNoScenario) {
            return Stream.empty();
        }
    }
}
