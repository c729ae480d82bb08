package crashlab.engine.lock;

import crashlab.engine.PageId;
import crashlab.engine.TxnId;

/** Gives a loser back the locks that died in the crash. {@link Locks#releaseAll} lets them go. */
public interface LoserLocks {
    /** Keeps every other transaction off these bytes. Locking a byte again changes nothing. */
    void lock(TxnId loser, PageId page, int offset, int length);
}
