/** The interfaces that an assignment implements, and what it is given to work with. */
@NullMarked
package crashlab.engine.recovery;

import org.jspecify.annotations.NullMarked;
