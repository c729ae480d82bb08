package crashlab.logical;

import crashlab.engine.TxnId;
import crashlab.engine.classic.ClassicContext;
import crashlab.engine.classic.HistoryPass;
import crashlab.engine.log.ClassicRecord.Aborted;
import crashlab.engine.log.ClassicRecord.ActiveList;
import crashlab.engine.log.ClassicRecord.Checkpoint;
import crashlab.engine.log.ClassicRecord.Committed;
import crashlab.engine.log.ClassicRecord.EndCkpt;
import crashlab.engine.log.ClassicRecord.OfPage;
import crashlab.engine.log.LogEntry;
import crashlab.engine.log.LogRecord;
import crashlab.engine.log.LogRecord.TxnRecord;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;

/** Finds the losers on the way back, and redoes from a copy of the log. */
public final class LogicalRedo implements HistoryPass {
    private final ClassicContext db;

    public LogicalRedo(ClassicContext context) {
        db = context;
    }

    @Override
    public Set<TxnId> redo() {
        Deque<LogEntry> history = new ArrayDeque<>();
        Set<TxnId> seen = new HashSet<>();
        Set<TxnId> finished = new HashSet<>();
        boolean complete = false;
        for (LogEntry entry : db.log().scanBackward()) {
            LogRecord record = entry.record();
            complete |= record instanceof EndCkpt || record instanceof Checkpoint;
            if (complete && record instanceof ActiveList list) {
                seen.addAll(list.active());
                break;
            }
            if (record instanceof TxnRecord own) {
                (record instanceof Committed || record instanceof Aborted ? finished : seen).add(own.txn());
            }
            history.push(entry);
        }
        for (LogEntry entry : history) {
            if (entry.record() instanceof OfPage change) {
                Pages.apply(db, entry.lsn(), change);
            }
        }
        seen.removeAll(finished);
        return seen;
    }
}
