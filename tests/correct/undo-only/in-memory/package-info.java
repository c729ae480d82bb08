/** A second correct solution. */
@NullMarked
package crashlab.undoonly;

import org.jspecify.annotations.NullMarked;
