/** A second correct solution. */
@NullMarked
package crashlab.undoredo;

import org.jspecify.annotations.NullMarked;
