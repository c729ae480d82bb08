/** Locks, as recovery code sees them. */
@NullMarked
package crashlab.engine.lock;

import org.jspecify.annotations.NullMarked;
