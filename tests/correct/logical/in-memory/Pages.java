package crashlab.logical;

import crashlab.engine.Lsn;
import crashlab.engine.buffer.Page;
import crashlab.engine.classic.ClassicContext;
import crashlab.engine.log.ClassicRecord.OfPage;
import crashlab.engine.log.ClassicRecord.OfSlot;
import crashlab.engine.log.ClassicRecord.Redoable;

/** Applies records to pages. All three tasks share it. */
final class Pages {
    private Pages() {}

    static void logAndApply(ClassicContext db, OfPage record) {
        apply(db, db.log().append(record), record);
    }

    /** A value is written whatever the pageLSN says. Only an edit needs the test. */
    static void apply(ClassicContext db, Lsn lsn, OfPage record) {
        try (Page page = db.pool().pin(record.page())) {
            if (record instanceof Redoable value) {
                page.setPageLsn(lsn);
                page.write(value.offset(), value.after());
            } else if (record instanceof OfSlot edit && lsn.isAfter(page.pageLsn())) {
                page.setPageLsn(lsn);
                edit.edit().applyTo(page);
            }
        }
    }
}
