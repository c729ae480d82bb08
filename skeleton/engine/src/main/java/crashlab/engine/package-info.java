/** The small value types that every other part of the engine uses. */
@NullMarked
package crashlab.engine;

import org.jspecify.annotations.NullMarked;
