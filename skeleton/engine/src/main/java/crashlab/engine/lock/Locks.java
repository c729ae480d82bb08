package crashlab.engine.lock;

import crashlab.engine.TxnId;

/** The engine takes a transaction's locks for it. Recovery code only lets them go. */
public interface Locks {
    /** Releases every lock of the transaction, if it has any. */
    void releaseAll(TxnId txn);
}
