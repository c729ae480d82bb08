package crashlab.aries;

import crashlab.engine.Lsn;
import crashlab.engine.PageId;
import crashlab.engine.buffer.Page;
import crashlab.engine.log.LogEntry;
import crashlab.engine.log.LogRecord.PageRecord;
import crashlab.engine.recovery.RecoveryContext;
import crashlab.engine.recovery.RedoPass;
import java.util.Map;

/** Pins once to test and once to change, and mends the table after every record. */
public final class AriesRedo extends Worker implements RedoPass {
    public AriesRedo(RecoveryContext context) {
        super(context);
    }

    @Override
    public void redo() {
        Map<PageId, Lsn> before = pages.snapshot();
        Lsn start = null;
        for (Lsn recLsn : before.values()) {
            start = start == null ? recLsn : Lsn.min(start, recLsn);
        }
        if (start == null) {
            return;
        }
        for (LogEntry entry : log.scanFrom(start)) {
            if (!(entry.record() instanceof PageRecord record)
                    || !pages.contains(record.page())
                    || pages.recLsn(record.page()).isAfter(entry.lsn())) {
                continue;
            }
            Page page = pool.pin(record.page());
            boolean missing = page.pageLsn().value() < entry.lsn().value();
            page.close();
            if (missing) {
                change(record.page(), record.offset(), record.after(), entry.lsn());
            }
            before.forEach(pages::putIfAbsent);
        }
    }
}
