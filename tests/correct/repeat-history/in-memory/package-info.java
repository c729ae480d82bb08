/** A second correct solution. */
@NullMarked
package crashlab.repeathistory;

import org.jspecify.annotations.NullMarked;
