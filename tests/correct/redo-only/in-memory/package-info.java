/** A second correct solution. */
@NullMarked
package crashlab.redoonly;

import org.jspecify.annotations.NullMarked;
