package crashlab.writtenlogs;

import crashlab.replay.assignment.Catalog;
import crashlab.replay.explore.Reference;
import crashlab.replay.judge.LogChecks;
import crashlab.replay.method.RecoveryMethod;
import crashlab.replay.scenario.Expected;
import crashlab.replay.scenario.KnownMethods;
import crashlab.replay.scenario.Scenario;
import crashlab.replay.scenario.ScenarioPrinter;
import crashlab.replay.scenario.Step;
import crashlab.replay.text.InputException;
import crashlab.replay.trace.Stable;
import crashlab.writtenlogs.notation.EngineLog;
import crashlab.writtenlogs.notation.ValueOrder;
import crashlab.writtenlogs.notation.WrittenLog;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The log that the reference leaves at a scenario's last crash, at its first {@code crash anywhere}, or at its end. */
record ScenarioLog(RecoveryMethod method, Stable left) {
    private static final Pattern STEP =
            Pattern.compile("(?im)^\\h*+(?:T[0-9]++ (?:write P[0-9]++ @|insert [0-9]|delete [0-9]|add P)|append )");
    private static final Pattern TEST = Pattern.compile("(?im)^\\h*+test [a-z-]++\\h*+$");
    private static final Pattern CRASH = Pattern.compile("(?m)^\\h*+crash (?:anywhere|after [0-9]++)\\b");

    /** A scenario that only gives a log and restarts is read as that log. */
    static boolean hasSteps(String text) {
        return STEP.matcher(text).find()
                || CRASH.matcher(text).find()
                || (TEST.matcher(text).find()
                        && Pattern.compile("(?im)^\\h*+(?:T[0-9]++ |checkpoint|flush )")
                                .matcher(text)
                                .find());
    }

    static ScenarioLog of(String text, Catalog catalog, @Nullable RecoveryMethod asked) {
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
        return new ScenarioLog(
                method,
                Reference.explorer(method).crashStates(toTheCrash).get(0).remains());
    }

    WrittenLog written(@Nullable ValueOrder order) {
        EngineLog log = new EngineLog(method, left.log(), (page, offset) -> true);
        left.disk()
                .pages()
                .forEach((page, image) ->
                        log.addPageOnDisk(page, image.pageLsn(), ScenarioPrinter.nonZero(image.data())));
        return log.written(left.master(), new ArrayList<>(), order);
    }
}
