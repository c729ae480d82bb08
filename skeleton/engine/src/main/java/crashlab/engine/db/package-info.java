/** The engine that calls recovery code: transactions, the buffer pool, locking and the order of a restart. */
@NullMarked
package crashlab.engine.db;

import org.jspecify.annotations.NullMarked;
