package crashlab.aries;

import crashlab.engine.Lsn;
import crashlab.engine.TxnId;
import crashlab.engine.log.LogManager;
import crashlab.engine.log.LogRecord.BeginCheckpoint;
import crashlab.engine.log.LogRecord.End;
import crashlab.engine.log.LogRecord.EndCheckpoint;
import crashlab.engine.recovery.RecoveryContext;
import crashlab.engine.recovery.UndoPass;
import java.util.Map;
import java.util.Set;

/** Undo that ends with a checkpoint when this restart was dear, so that the next one is cheap. */
public final class AriesUndo implements UndoPass {
    private static final int LOG_BYTES_WORTH_A_CHECKPOINT = 6000;

    private final RecoveryContext context;
    private final LogManager log;

    public AriesUndo(RecoveryContext context) {
        this.context = context;
        this.log = context.log();
    }

    @Override
    public void undo() {
        Set<TxnId> losers = context.transactions().snapshot().keySet();
        Rollback.run(context, losers, Lsn.NONE);
        for (TxnId loser : losers) {
            log.append(new End(loser, context.transactions().lastLsn(loser)));
            context.transactions().remove(loser);
            context.locks().releaseAll(loser);
        }
        if (log.flushedLsn().value() - log.readMaster().value() > LOG_BYTES_WORTH_A_CHECKPOINT) {
            context.pool().flushAll();
            Lsn begin = log.append(new BeginCheckpoint());
            log.flush(log.append(new EndCheckpoint(Map.of(), Map.of())));
            log.writeMaster(begin);
        }
    }
}
