/** The ARIES assignment: a log manager, forward processing, and the three passes of a restart. */
@NullMarked
package crashlab.aries;

import org.jspecify.annotations.NullMarked;
