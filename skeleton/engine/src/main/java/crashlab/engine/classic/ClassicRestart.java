package crashlab.engine.classic;

import crashlab.engine.TxnId;
import java.util.Set;

/** Recovery after a crash. The engine calls it once, before any transaction starts. */
public interface ClassicRestart {
    /** Leaves the pages with every committed write and no other, and returns the losers. */
    Set<TxnId> recover();
}
