/** Who gets which mark, with late work and adjustments, and the files that say so. It does not grade. */
@NullMarked
package crashlab.gradebook;

import org.jspecify.annotations.NullMarked;
