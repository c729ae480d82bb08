package crashlab.writtenlogs.aries;

import crashlab.replay.devices.DiskImage;
import crashlab.replay.explore.Reference;
import crashlab.replay.method.RecoveryMethod;
import crashlab.replay.scenario.Setup;
import crashlab.replay.scenario.Step;
import crashlab.replay.scenario.Tables;
import crashlab.replay.trace.Event;
import crashlab.replay.trace.Run;
import crashlab.replay.trace.Stable;
import crashlab.writtenlogs.explain.ExplainOptions;
import crashlab.writtenlogs.family.FeatureTable;
import crashlab.writtenlogs.family.LogFamily;
import crashlab.writtenlogs.notation.ItemValues;
import crashlab.writtenlogs.notation.WrittenLog;
import crashlab.writtenlogs.restart.Conventions;
import java.util.List;

/** The logs of ARIES. */
public record AriesFamily(RecoveryMethod method) implements LogFamily<AriesExplanation> {
    @Override
    public AriesExplanation explain(WrittenLog log, ExplainOptions options) {
        return new AriesExplanation(new AriesEncoding(log, new ItemValues(log, false)), options);
    }

    @Override
    public Stable asInitialState(WrittenLog log) {
        return EngineFormLog.of(log);
    }

    @Override
    public DiskImage firstDisk(int pages) {
        return DiskImage.blank(Setup.DEFAULT_PAGE_SIZE);
    }

    @Override
    public List<Event> run(Setup setup, Stable start, List<Step> steps) {
        return Reference.events(method, new Run(setup, start, Tables.EMPTY, steps, 0, false));
    }

    @Override
    public FeatureTable<AriesExplanation> features(Conventions conventions) {
        return AriesFeatures.of(conventions);
    }
}
