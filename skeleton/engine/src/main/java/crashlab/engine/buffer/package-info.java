/** Pages in memory, as recovery code sees them. */
@NullMarked
package crashlab.engine.buffer;

import org.jspecify.annotations.NullMarked;
