package crashlab.aries;

import crashlab.engine.Lsn;
import crashlab.engine.PageId;
import crashlab.engine.buffer.Page;
import crashlab.engine.log.LogEntry;
import crashlab.engine.log.LogRecord.PageRecord;
import crashlab.engine.recovery.RecoveryContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Logged changes that wait to be applied page by page, so that each page is read and written at most once. */
final class PageBatch {
    private final RecoveryContext context;
    private final Map<PageId, List<LogEntry>> changes = new LinkedHashMap<>();

    PageBatch(RecoveryContext context) {
        this.context = context;
    }

    void add(Lsn lsn, PageRecord change) {
        changes.computeIfAbsent(change.page(), page -> new ArrayList<>()).add(new LogEntry(lsn, change));
    }

    /** Applies what each page lacks. The pages that sort last stay in the pool. */
    void apply(Comparator<PageId> order) {
        changes.keySet().stream().sorted(order).toList().forEach(this::applyTo);
    }

    private void applyTo(PageId id) {
        try (Page page = context.pool().pin(id)) {
            for (LogEntry entry : changes.get(id)) {
                if (page.pageLsn().isBefore(entry.lsn()) && entry.record() instanceof PageRecord change) {
                    if (!context.pool().isDirty(id)) {
                        context.dirtyPages().put(id, entry.lsn());
                    }
                    page.write(change.offset(), change.after());
                    page.setPageLsn(entry.lsn());
                }
            }
        }
    }
}
