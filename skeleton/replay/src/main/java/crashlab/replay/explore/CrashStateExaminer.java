package crashlab.replay.explore;

import crashlab.replay.method.RecoveryMethod;
import crashlab.replay.scenario.Expected;
import crashlab.replay.scenario.Given;
import crashlab.replay.scenario.Scenario;
import crashlab.replay.scenario.Setup;
import crashlab.replay.scenario.Step;
import crashlab.replay.scenario.Tables;
import crashlab.replay.trace.Stable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;

/**
 * Runs scripts on the reference, crashes them, and gives the submission a test of each log and disk that is left.
 *
 * @param question makes that test from the script's setup and what the crash left
 */
public record CrashStateExaminer(String test, BiFunction<Setup, Given, Scenario> question) implements PartExaminer {
    private static final int MAX_REMEMBERED = 32;
    // A whole class is asked the same questions. The shrinker's single scripts are not worth keeping.
    private static final Map<List<Object>, Map<Scenario, Scenario>> REMEMBERED = new ConcurrentHashMap<>();

    /** Asks for a restart, with no recorded answers. */
    public CrashStateExaminer(String test) {
        this(test, (setup, given) -> new Scenario(setup, given, List.of(new Step.Restart()), Expected.NOTHING));
    }

    @Override
    public Optional<Case> examine(List<Scenario> scripts, Explorer explorer) {
        if (REMEMBERED.size() > MAX_REMEMBERED) {
            REMEMBERED.clear();
        }
        Map<Scenario, Scenario> scriptsByTest = scripts.size() == 1
                ? tests(scripts, explorer.method())
                : REMEMBERED.computeIfAbsent(List.of(this, scripts), unused -> tests(scripts, explorer.method()));
        return explorer.explore(List.copyOf(scriptsByTest.keySet()))
                .map(failure -> new Case(Objects.requireNonNull(scriptsByTest.get(failure.scenario())), failure));
    }

    /** Each test, with the script of fixed crashes that leads to it. */
    private Map<Scenario, Scenario> tests(List<Scenario> scripts, RecoveryMethod method) {
        Map<Scenario, Scenario> scriptsByTest = new LinkedHashMap<>();
        for (Scenario script : scripts) {
            Setup setup = script.setup().withTest(test).withEagerFlusher(false);
            for (CrashState state : Reference.explorer(method).crashStates(script)) {
                Stable left = state.remains();
                Given given = new Given(left.log(), left.master(), left.disk().pages(), Tables.EMPTY);
                scriptsByTest.putIfAbsent(question.apply(setup, given), state.history());
            }
        }
        return scriptsByTest;
    }
}
