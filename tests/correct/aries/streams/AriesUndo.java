package crashlab.aries;

import crashlab.engine.Lsn;
import crashlab.engine.TxnId;
import crashlab.engine.log.LogRecord.BeginCheckpoint;
import crashlab.engine.log.LogRecord.EndCheckpoint;
import crashlab.engine.recovery.RecoveryContext;
import crashlab.engine.recovery.UndoPass;
import java.util.Map;
import java.util.Set;

/** Writes all CLRs, then all ENDs, and then takes a checkpoint. */
public final class AriesUndo implements UndoPass {
    private final RecoveryContext context;

    public AriesUndo(RecoveryContext context) {
        this.context = context;
    }

    @Override
    public void undo() {
        Journal journal = new Journal(context);
        Set<TxnId> losers = context.transactions().snapshot().keySet();
        journal.undoAfter(Lsn.NONE, losers::contains);
        losers.forEach(journal::end);
        Lsn begin = context.log().append(new BeginCheckpoint());
        context.log()
                .flush(context.log()
                        .append(new EndCheckpoint(Map.of(), context.dirtyPages().snapshot())));
        context.log().writeMaster(begin);
    }
}
