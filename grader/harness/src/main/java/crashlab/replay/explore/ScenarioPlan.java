package crashlab.replay.explore;

import crashlab.replay.scenario.Scenario;
import crashlab.replay.scenario.Step;
import java.util.List;
import java.util.Optional;

/** The one run of a scenario that starts at {@code firstStep}. */
record ScenarioPlan(Scenario scenario, int firstStep) implements Plan {
    @Override
    public Iterable<List<Step>> scripts() {
        return startsFromACrashState() ? List.of() : List.of(scenario.steps().subList(firstStep, end()));
    }

    @Override
    public Optional<Step.Crash> crash() {
        int end = end();
        return end < scenario.steps().size()
                ? Optional.of((Step.Crash) scenario.steps().get(end))
                : Optional.empty();
    }

    @Override
    public boolean tries(List<Step> script, int step, Step.Crash crash) {
        return true;
    }

    @Override
    public Plan after(List<Step> lead) {
        return new ScenarioPlan(scenario, end() + 1);
    }

    @Override
    public int stage() {
        return firstStep;
    }

    @Override
    public int stepsLeft() {
        return 0;
    }

    @Override
    public boolean startsFromACrashState() {
        return firstStep > 0 && firstStep == scenario.steps().size();
    }

    private int end() {
        int end = firstStep;
        while (end < scenario.steps().size() && !(scenario.steps().get(end) instanceof Step.Crash)) {
            end++;
        }
        return end;
    }
}
