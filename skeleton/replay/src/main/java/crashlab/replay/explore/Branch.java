package crashlab.replay.explore;

import crashlab.engine.Bytes;
import crashlab.engine.PageId;
import crashlab.engine.device.PageImage;
import crashlab.replay.devices.DiskImage;
import crashlab.replay.judge.CommittedValues;
import crashlab.replay.judge.Failure;
import crashlab.replay.judge.Finding;
import crashlab.replay.judge.History;
import crashlab.replay.scenario.Expected;
import crashlab.replay.scenario.Given;
import crashlab.replay.scenario.Scenario;
import crashlab.replay.scenario.Step;
import crashlab.replay.scenario.Tables;
import crashlab.replay.trace.RecordedRun;
import crashlab.replay.trace.Run;
import crashlab.replay.trace.Stable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;

/**
 * One run that is waiting to run, with the crashes that led to it.
 *
 * @param firstStep where this run's steps start in the scenario
 * @param lead the earlier runs' steps, each cut at its crash, which is fixed
 */
record Branch(
        Scenario scenario,
        int firstStep,
        Stable start,
        CommittedValues committed,
        List<Step> lead,
        List<RecordedRun> earlier) {
    static Branch first(Scenario scenario) {
        Given given = scenario.given();
        SortedMap<PageId, PageImage> pages = scenario.setup().method().initialPages(scenario);
        DiskImage disk = new DiskImage(scenario.setup().pageSize(), Bytes.EMPTY, Bytes.EMPTY, pages);
        return new Branch(
                scenario,
                0,
                new Stable(disk, given.log(), given.master()),
                CommittedValues.EMPTY,
                List.of(),
                List.of());
    }

    List<Step> steps() {
        List<Step> all = scenario.steps();
        int end = firstStep;
        while (end < all.size() && !(all.get(end) instanceof Step.Crash)) {
            end++;
        }
        return all.subList(firstStep, end);
    }

    /** The crash that ends this run, unless the scenario ends first. */
    Optional<Step.Crash> crash() {
        int index = firstStep + steps().size();
        return index < scenario.steps().size()
                ? Optional.of((Step.Crash) scenario.steps().get(index))
                : Optional.empty();
    }

    boolean isPastTheEnd() {
        return firstStep > 0 && firstStep == scenario.steps().size();
    }

    Run run(boolean detailed) {
        int crashAfter = Math.max(0, crash().map(Step.Crash::after).orElse(0));
        Tables tables = firstStep == 0 ? scenario.given().tables() : Tables.EMPTY;
        return new Run(scenario.setup(), start, tables, steps(), crashAfter, detailed);
    }

    History history(Run run) {
        return new History(scenario, run, committed, firstStep == 0 ? scenario.expected() : Expected.NOTHING);
    }

    Branch after(RecordedRun recorded, CrashPoint point) {
        List<Step> done = new ArrayList<>(upTo(point.step()));
        done.add(point.crash());
        List<RecordedRun> runs = new ArrayList<>(earlier);
        runs.add(recorded);
        List<Step> steps = recorded.run().steps();
        return new Branch(
                scenario,
                firstStep + steps.size() + 1,
                point.remains(),
                committed.after(steps, point.remains().log()),
                done,
                runs);
    }

    Failure failure(RecordedRun recorded, Finding finding) {
        List<RecordedRun> runs = new ArrayList<>(earlier);
        runs.add(recorded);
        return new Failure(scenario.withSteps(upTo(finding.step())), runs, finding);
    }

    private List<Step> upTo(int lastStep) {
        List<Step> steps = steps();
        List<Step> all = new ArrayList<>(lead);
        all.addAll(steps.subList(0, Math.min(steps.size(), lastStep + 1)));
        return all;
    }
}
