package crashlab.engine.classic;

import crashlab.engine.TxnId;
import java.util.Set;

/** The first pass of a restart that repeats history. */
public interface HistoryPass {
    /** Brings every page to the state that it had after the last record of the log, and returns the losers. */
    Set<TxnId> redo();
}
