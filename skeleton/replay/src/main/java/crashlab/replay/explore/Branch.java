package crashlab.replay.explore;

import crashlab.engine.Bytes;
import crashlab.engine.PageId;
import crashlab.engine.device.PageImage;
import crashlab.engine.sim.DiskImage;
import crashlab.replay.algorithm.Algorithms;
import crashlab.replay.judge.Finding;
import crashlab.replay.judge.History;
import crashlab.replay.judge.Ledger;
import crashlab.replay.scenario.Expected;
import crashlab.replay.scenario.Given;
import crashlab.replay.scenario.Scenario;
import crashlab.replay.scenario.Step;
import crashlab.replay.scenario.Tables;
import crashlab.replay.trace.Life;
import crashlab.replay.trace.Stable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;

/**
 * One life that is waiting to run, with the crashes that led to it.
 *
 * @param firstStep where this life's steps start in the scenario
 * @param lead the earlier lives' steps, each cut at its crash, which is fixed
 */
record Branch(Scenario scenario, int firstStep, Stable start, Ledger ledger, List<Step> lead, List<Run> earlier) {
    static Branch first(Scenario scenario) {
        Given given = scenario.given();
        SortedMap<PageId, PageImage> pages =
                Algorithms.named(scenario.setup().algorithm()).initialPages(scenario);
        DiskImage disk = new DiskImage(scenario.setup().pageSize(), Bytes.EMPTY, Bytes.EMPTY, pages);
        return new Branch(
                scenario, 0, new Stable(disk, given.log(), given.master()), Ledger.EMPTY, List.of(), List.of());
    }

    List<Step> steps() {
        List<Step> all = scenario.steps();
        int end = firstStep;
        while (end < all.size() && !(all.get(end) instanceof Step.Crash)) {
            end++;
        }
        return all.subList(firstStep, end);
    }

    /** The crash that ends this life, unless the scenario ends first. */
    Optional<Step.Crash> crash() {
        int index = firstStep + steps().size();
        return index < scenario.steps().size()
                ? Optional.of((Step.Crash) scenario.steps().get(index))
                : Optional.empty();
    }

    boolean isPastTheEnd() {
        return firstStep > 0 && firstStep == scenario.steps().size();
    }

    Life life(boolean detailed) {
        int crashAfter = Math.max(0, crash().map(Step.Crash::after).orElse(0));
        Tables tables = firstStep == 0 ? scenario.given().tables() : Tables.EMPTY;
        return new Life(scenario.setup(), start, tables, steps(), crashAfter, detailed);
    }

    History history(Life life) {
        return new History(scenario, life, ledger, firstStep == 0 ? scenario.expected() : Expected.NOTHING);
    }

    Branch after(Run run, CrashPoint point) {
        List<Step> done = new ArrayList<>(upTo(point.step()));
        done.add(point.crash());
        List<Run> runs = new ArrayList<>(earlier);
        runs.add(run);
        List<Step> steps = run.life().steps();
        return new Branch(
                scenario,
                firstStep + steps.size() + 1,
                point.remains(),
                ledger.after(steps, point.remains().log()),
                done,
                runs);
    }

    Failure failure(Run run, Finding finding) {
        List<Run> runs = new ArrayList<>(earlier);
        runs.add(run);
        return new Failure(scenario.withSteps(upTo(finding.step())), runs, finding);
    }

    private List<Step> upTo(int lastStep) {
        List<Step> steps = steps();
        List<Step> all = new ArrayList<>(lead);
        all.addAll(steps.subList(0, Math.min(steps.size(), lastStep + 1)));
        return all;
    }
}
