package crashlab.methods.logical;

import crashlab.engine.Bytes;
import crashlab.engine.records.RecordFile;
import crashlab.replay.judge.Check;
import crashlab.replay.judge.History;
import crashlab.replay.scenario.InitialState;
import crashlab.replay.trace.Event;
import java.util.Collection;
import java.util.List;

/** Compares the recovered record file with the committed values. A given log has none, and is passed over. */
record RecordSetCheck(History history) implements Check.OfOneCall {
    @Override
    public void see(Event event) {
        if (event instanceof Event.Recovered && history.scenario().initial().equals(InitialState.NOTHING)) {
            RecordFile file = new RecordFile(history::actualBytes);
            List<String> wanted = sorted(history.committed().records());
            List<String> actual = sorted(file.records());
            if (!wanted.equals(actual) || file.count() != wanted.size()) {
                throw LogicalRules.COMMITTED_RECORDS.broken(
                        "the file holds " + wanted, "it holds " + actual + ", and its header counts " + file.count());
            }
        }
    }

    private static List<String> sorted(Collection<Bytes> records) {
        return records.stream().map(Bytes::toString).sorted().toList();
    }
}
