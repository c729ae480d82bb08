package crashlab.grader.grade;

import crashlab.replay.junit.ByNumber;
import crashlab.replay.junit.Session;
import crashlab.replay.junit.Subject;
import java.util.List;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.engine.JupiterTestEngine;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.Launcher;
import org.junit.platform.launcher.TestPlan;
import org.junit.platform.launcher.core.LauncherConfig;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;

/** Test classes, discovered and ready to be run once. */
final class Suite {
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

    Suite(List<String> classNames) {
        plan = launcher.discover(LauncherDiscoveryRequestBuilder.request()
                .selectors(
                        classNames.stream().map(DiscoverySelectors::selectClass).toList())
                .enableImplicitConfigurationParameters(false)
                .configurationParameter(MethodOrderer.DEFAULT_ORDER_PROPERTY_NAME, ByNumber.class.getName())
                .build());
        listener = new GradedListener(plan);
    }

    List<Outcome> run(Subject subject, long seed) {
        Session.grading(subject, seed, () -> launcher.execute(plan, listener));
        return listener.outcomes();
    }

    /** The rows, with no test run. */
    List<Outcome> notRun() {
        return listener.outcomes();
    }
}
