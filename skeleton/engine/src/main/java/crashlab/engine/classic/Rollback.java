package crashlab.engine.classic;

import crashlab.engine.TxnId;
import java.util.Set;

/** Rolls transactions back: one in an abort, or all losers as the second pass of a restart. */
public interface Rollback {
    /** Takes back all that these transactions did and have not taken back yet, and closes each in the log. */
    void rollBack(Set<TxnId> txns);
}
