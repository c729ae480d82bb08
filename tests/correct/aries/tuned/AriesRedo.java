package crashlab.aries;

import crashlab.engine.Lsn;
import crashlab.engine.PageId;
import crashlab.engine.log.LogEntry;
import crashlab.engine.log.LogRecord.PageRecord;
import crashlab.engine.recovery.RecoveryContext;
import crashlab.engine.recovery.RedoPass;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** Redo, one page at a time. The losers' pages come last, so that undo finds them in the pool. */
public final class AriesRedo implements RedoPass {
    private final RecoveryContext context;

    public AriesRedo(RecoveryContext context) {
        this.context = context;
    }

    @Override
    public void redo() {
        Map<PageId, Lsn> recLsns = context.dirtyPages().snapshot();
        if (recLsns.isEmpty()) {
            return;
        }
        PageBatch batch = new PageBatch(context);
        Set<PageId> ofLosers = new HashSet<>();
        for (LogEntry entry : context.log().scanFrom(Collections.min(recLsns.values()))) {
            if (entry.record() instanceof PageRecord change
                    && recLsns.containsKey(change.page())
                    && !recLsns.get(change.page()).isAfter(entry.lsn())) {
                batch.add(entry.lsn(), change);
                if (context.transactions().contains(change.txn())) {
                    ofLosers.add(change.page());
                }
            }
        }
        batch.apply(Comparator.comparing(ofLosers::contains));
    }
}
