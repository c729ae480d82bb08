package crashlab.aries;

import crashlab.engine.Lsn;
import crashlab.engine.PageId;
import crashlab.engine.buffer.Page;
import crashlab.engine.log.LogEntry;
import crashlab.engine.log.LogRecord.PageRecord;
import crashlab.engine.recovery.RecoveryContext;
import crashlab.engine.recovery.RedoPass;
import java.util.Comparator;
import java.util.Map;

/** Collects the candidates first. With an empty table it scans from the checkpoint. */
public final class AriesRedo implements RedoPass {
    private final RecoveryContext context;
    private final Map<PageId, Lsn> plan;

    public AriesRedo(RecoveryContext context) {
        this.context = context;
        this.plan = context.dirtyPages().snapshot();
    }

    @Override
    public void redo() {
        Lsn start = plan.values().stream().min(Comparator.naturalOrder()).orElseGet(context.log()::readMaster);
        new Journal(context).scan(start).filter(this::mayBeMissing).toList().forEach(entry -> {
            PageRecord change = (PageRecord) entry.record();
            Page page = context.pool().pin(change.page());
            if (entry.lsn().isAfter(page.pageLsn())) {
                page.setPageLsn(entry.lsn());
                page.write(change.offset(), change.after());
                context.dirtyPages().putIfAbsent(page.id(), entry.lsn());
            }
            page.close();
        });
    }

    private boolean mayBeMissing(LogEntry entry) {
        return entry.record() instanceof PageRecord change
                && plan.containsKey(change.page())
                && plan.get(change.page()).compareTo(entry.lsn()) <= 0;
    }
}
