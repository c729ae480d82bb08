/** What the harness must be told of a recovery method. It knows none by name. */
@NullMarked
package crashlab.replay.method;

import org.jspecify.annotations.NullMarked;
