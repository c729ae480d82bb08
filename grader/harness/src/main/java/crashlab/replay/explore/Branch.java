package crashlab.replay.explore;

import crashlab.engine.PageId;
import crashlab.engine.device.PageImage;
import crashlab.replay.devices.DiskImage;
import crashlab.replay.judge.CommittedValues;
import crashlab.replay.judge.Failure;
import crashlab.replay.judge.Finding;
import crashlab.replay.judge.History;
import crashlab.replay.scenario.Expected;
import crashlab.replay.scenario.InitialState;
import crashlab.replay.scenario.Scenario;
import crashlab.replay.scenario.Step;
import crashlab.replay.scenario.Tables;
import crashlab.replay.trace.RecordedRun;
import crashlab.replay.trace.Run;
import crashlab.replay.trace.Stable;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;

/**
 * A power-on whose runs are waiting, with the crashes that led to it.
 *
 * @param root which of the search's plans it comes from
 * @param lead the earlier runs' steps, each cut at its crash, which is fixed
 */
record Branch(
        int root, Plan plan, Stable start, CommittedValues committed, List<Step> lead, List<RecordedRun> earlier) {
    static Branch first(int root, Plan plan) {
        Scenario scenario = plan.scenario();
        InitialState initial = scenario.initial();
        SortedMap<PageId, PageImage> pages = scenario.setup().method().initialPages(scenario);
        DiskImage disk = DiskImage.ofPages(scenario.setup().pageSize(), pages);
        return new Branch(
                root,
                plan,
                new Stable(disk, initial.log(), initial.master()),
                CommittedValues.EMPTY,
                List.of(),
                List.of());
    }

    boolean followsACrash() {
        return !lead.isEmpty();
    }

    Run run(List<Step> script, boolean detailed) {
        int crashAfter = Math.max(0, plan.crash().map(Step.Crash::after).orElse(0));
        Tables tables =
                followsACrash() ? Tables.EMPTY : plan.scenario().initial().tables();
        return new Run(plan.scenario().setup(), start, tables, script, crashAfter, detailed);
    }

    History history(Run run, Set<String> waived) {
        Scenario scenario = plan.scenario();
        return new History(scenario, run, committed, followsACrash() ? Expected.NOTHING : scenario.expected(), waived);
    }

    /** Every step from the first power-on up to and including this crash. */
    List<Step> leadTo(RecordedRun recorded, CrashPoint point) {
        List<Step> done = upTo(recorded, point.step());
        done.add(point.crash());
        return done;
    }

    Branch after(RecordedRun recorded, Stable remains, List<Step> done, Plan next) {
        return new Branch(
                root, next, remains, committed.after(recorded.run().steps(), remains.log()), done, with(recorded));
    }

    CrashState crashState() {
        return new CrashState(plan.scenario().withSteps(lead), start);
    }

    Failure failure(RecordedRun recorded, Finding finding) {
        return new Failure(
                plan.scenario().withSteps(upTo(recorded, finding.step())), with(recorded), finding, "", null);
    }

    private List<RecordedRun> with(RecordedRun recorded) {
        List<RecordedRun> runs = new ArrayList<>(earlier);
        runs.add(recorded);
        return runs;
    }

    private List<Step> upTo(RecordedRun recorded, int lastStep) {
        List<Step> steps = recorded.run().steps();
        List<Step> all = new ArrayList<>(lead);
        all.addAll(steps.subList(0, Math.min(steps.size(), lastStep + 1)));
        return all;
    }
}
