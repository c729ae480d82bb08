package crashlab.tests.histories;

import crashlab.replay.explore.Examiner;
import crashlab.replay.junit.Lab;
import crashlab.replay.scenario.Scenario;
import crashlab.replay.scenario.Setup;
import java.util.List;
import java.util.function.Function;

/** Takes one section to the limits that the handouts state. None of it depends on the course's seed. */
public record Limits(Setup setup, Examiner examiner, Effort effort) {
    public Limits {
        setup = setup.withEagerFlusher(false);
    }

    /** Zeros, the value that is there already, and one that comes back. All is small, so size costs nothing here. */
    public void values(Lab lab) {
        new Histories(setup, examiner).everyValue(lab);
        if (lab.thoroughness().reachesLimits()) {
            check(lab, LimitScripts::values);
        }
    }

    /** Large ids, LSNs, values, pages and counts. */
    public void largeNumbers(Lab lab) {
        check(lab, LimitScripts::largeNumbers);
    }

    private void check(Lab lab, Function<LimitScripts, List<List<Scenario>>> batches) {
        batches.apply(new LimitScripts(setup, Crashes.in(setup, examiner), effort))
                .forEach(scripts -> lab.check(scripts, examiner));
    }
}
