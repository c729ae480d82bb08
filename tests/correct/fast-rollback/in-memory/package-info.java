/** A second correct solution. */
@NullMarked
package crashlab.fastrollback;

import org.jspecify.annotations.NullMarked;
