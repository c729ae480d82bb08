/** A second correct solution. */
@NullMarked
package crashlab.logical;

import org.jspecify.annotations.NullMarked;
