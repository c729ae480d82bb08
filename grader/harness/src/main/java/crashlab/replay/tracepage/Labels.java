package crashlab.replay.tracepage;

import crashlab.engine.Bytes;
import crashlab.engine.Lsn;
import crashlab.engine.PageId;
import crashlab.engine.TxnId;
import crashlab.engine.device.PageImage;
import crashlab.engine.log.LogEntry;
import crashlab.replay.scenario.ScenarioPrinter;

/** How the engine's ids and bytes read on a page. The defaults are those of a failure report. */
public interface Labels {
    Labels ENGINE = new Labels() {};

    default String txn(TxnId txn) {
        return txn.toString();
    }

    default String page(PageId page) {
        return page.toString();
    }

    default String record(LogEntry entry) {
        return entry.record().toString();
    }

    /** What a page holds; by default, its bytes that are not zero. */
    default String content(PageId page, Bytes data) {
        String all = ScenarioPrinter.page(new PageImage(Lsn.NONE, data));
        return all.contains("@") ? all.substring(all.indexOf('@')) : "zeros";
    }
}
