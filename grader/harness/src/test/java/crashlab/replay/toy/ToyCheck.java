package crashlab.replay.toy;

import crashlab.engine.log.ClassicRecord.Committed;
import crashlab.engine.log.ClassicRecord.NewValue;
import crashlab.engine.log.LogEntry;
import crashlab.engine.log.LogRecord;
import crashlab.replay.judge.Check;
import crashlab.replay.judge.History;
import crashlab.replay.judge.Rule;
import crashlab.replay.trace.Event;
import crashlab.replay.trace.Phase;
import java.util.List;

/** Three made-up rules, each with a smallest script that is plain to see. */
public record ToyCheck(History history) implements Check {
    public static final Rule ONE_WRITE =
            new Rule("one-write", "No transaction commits two writes.", "Write less.", "the toy breaks");
    public static final Rule SOME_WRITE =
            new Rule("some-write", "No transaction commits nothing.", "Write more.", "the toy breaks");
    public static final Rule NO_LOSER =
            new Rule("no-loser", "A restart finds no uncommitted write.", "Commit.", "the toy breaks");

    @Override
    public void see(Event event) {
        if (event instanceof Event.Appended appended && appended.record() instanceof Committed commit) {
            long writes = log().stream()
                    .filter(record ->
                            record instanceof NewValue write && write.txn().equals(commit.txn()))
                    .count();
            if (writes != 1) {
                throw (writes == 0 ? SOME_WRITE : ONE_WRITE).broken("one write", writes + " writes");
            }
        } else if (event instanceof Event.Began began && began.phase() == Phase.RESTART) {
            for (LogRecord record : log()) {
                if (record instanceof NewValue write && !log().contains(new Committed(write.txn()))) {
                    throw NO_LOSER.broken("no loser", write.txn());
                }
            }
        }
    }

    private List<LogRecord> log() {
        return history.storage().log().stream().map(LogEntry::record).toList();
    }
}
