package crashlab.engine.db;

import crashlab.engine.PageId;
import java.util.Set;

/** A page was needed while every frame of the pool was pinned. */
public final class PoolExhaustedException extends IllegalStateException {
    private static final long serialVersionUID = 1;

    PoolExhaustedException(Set<PageId> pinned) {
        super("every frame of the pool is still pinned: " + pinned);
    }
}
