package crashlab.engine.classic;

import crashlab.engine.buffer.BufferPool;
import crashlab.engine.log.TwoWayLog;

/** The volatile parts of one running database. After a crash the engine builds a new one. */
public interface ClassicContext {
    TwoWayLog log();

    /** The pool. A page that it has written, on request or to free a frame, is durable only after a sync. */
    BufferPool pool();

    /** Makes every page write so far durable. It writes no page itself. */
    void syncPages();
}
