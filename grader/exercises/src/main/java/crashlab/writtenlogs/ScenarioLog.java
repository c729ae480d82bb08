package crashlab.writtenlogs;

import crashlab.replay.assignment.Catalog;
import crashlab.replay.explore.Reference;
import crashlab.replay.judge.LogChecks;
import crashlab.replay.method.RecoveryMethod;
import crashlab.replay.scenario.Expected;
import crashlab.replay.scenario.InitialState;
import crashlab.replay.scenario.KnownMethods;
import crashlab.replay.scenario.Scenario;
import crashlab.replay.scenario.ScenarioPrinter;
import crashlab.replay.scenario.Step;
import crashlab.replay.scenario.Tables;
import crashlab.replay.text.InputException;
import crashlab.replay.trace.Stable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The log that the reference leaves at a scenario's last crash, at its first {@code crash anywhere}, or at its end. */
final class ScenarioLog {
    private static final Pattern STEP =
            Pattern.compile("(?im)^\\h*+(?:T[0-9]++ (?:write P[0-9]++ @|insert [0-9]|delete [0-9]|add P)|append )");
    private static final Pattern TEST = Pattern.compile("(?im)^\\h*+test [a-z-]++\\h*+$");
    private static final Pattern CRASH = Pattern.compile("(?m)^\\h*+crash (?:anywhere|after [0-9]++)\\b");

    private ScenarioLog() {}

    /** A scenario that only gives a log and restarts is read as that log. */
    static boolean hasSteps(String text) {
        return STEP.matcher(text).find()
                || CRASH.matcher(text).find()
                || (TEST.matcher(text).find()
                        && Pattern.compile("(?im)^\\h*+(?:T[0-9]++ |checkpoint|flush )")
                                .matcher(text)
                                .find());
    }

    static String of(String text, Catalog catalog, @Nullable RecoveryMethod asked) {
        Scenario scenario = Scenario.parsePossible(text, asked == null ? catalog : KnownMethods.only(asked));
        RecoveryMethod method = catalog.named(scenario.setup().method().name()).method();
        List<Step> steps = new ArrayList<>(scenario.steps());
        int anywhere = steps.indexOf(Step.Crash.anywhere());
        if (anywhere >= 0) {
            steps = new ArrayList<>(steps.subList(0, anywhere));
        }
        if (anywhere < 0 && steps.stream().anyMatch(step -> step instanceof Step.Crash)) {
            while (!(steps.get(steps.size() - 1) instanceof Step.Crash)) {
                steps.remove(steps.size() - 1);
            }
        } else {
            Collections.addAll(steps, new Step.FlushLog(), Step.Crash.plain());
        }
        Scenario toTheCrash = new Scenario(
                scenario.setup().withTest(method.recoveryTest()), scenario.initial(), steps, Expected.NOTHING);
        if (scenario.setup().test().equals(LogChecks.TEST)) {
            throw new InputException("a scenario of the log manager has no restart to explain");
        }
        Stable left = Reference.explorer(method).crashStates(toTheCrash).get(0).remains();
        List<String> lines = new ArrayList<>(List.of(
                "algorithm " + method,
                "test " + method.recoveryTest(),
                "page-size " + scenario.setup().pageSize()));
        left.log().forEach(entry -> lines.add(entry.toString()));
        lines.addAll(ScenarioPrinter.initialState(
                new InitialState(List.of(), left.master(), left.disk().pages(), Tables.EMPTY)));
        return String.join("\n", lines);
    }
}
