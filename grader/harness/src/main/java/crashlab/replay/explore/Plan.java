package crashlab.replay.explore;

import crashlab.replay.scenario.Scenario;
import crashlab.replay.scenario.Step;
import java.util.List;
import java.util.Optional;

/** The scripts that may run from one power-on, and what may follow their crashes: one scenario, or a whole family. */
public interface Plan {
    static Plan of(Scenario scenario) {
        return new ScenarioPlan(scenario, 0);
    }

    static List<Plan> ofEach(List<Scenario> scenarios) {
        return scenarios.stream().map(Plan::of).toList();
    }

    /** The setup, what is given and the recorded answers. Its steps are not read. */
    Scenario scenario();

    /** The steps of each run, with no crash among them. Neighbours that start alike cost less. */
    Iterable<List<Step>> scripts();

    /** How each run is crashed, unless nothing follows it. */
    Optional<Step.Crash> crash();

    /** Whether to try this one of the crashes that {@link #crash} stands for. */
    boolean tries(List<Step> script, int step, Step.Crash crash);

    /** What follows these steps, of which the last is a crash. */
    Plan after(List<Step> lead);

    /** Crashes that leave the same disk are one only if the plans that follow them have the same stage. */
    int stage();

    /** Of two such plans, the one with more steps left covers the other. */
    int stepsLeft();

    /** Whether the disk that this plan starts from is one that {@link Explorer#crashStates} is to report. */
    boolean startsFromACrashState();
}
