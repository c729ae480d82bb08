package crashlab.engine.classic;

import crashlab.engine.TxnId;
import crashlab.engine.records.Operation;

/** Forward processing with logical operations. */
public interface OperationLogging extends ClassicForward {
    /**
     * Carries out the transaction's operation with this number, counted from 1. The engine has locked the record for
     * the rest of the transaction. The pages are the operation's only until it returns.
     */
    void perform(TxnId txn, int number, Operation operation);
}
