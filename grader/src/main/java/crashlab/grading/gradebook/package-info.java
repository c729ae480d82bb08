/** A whole class: grading it so that a kill loses nothing, and the gradebook and report that come of it. */
@NullMarked
package crashlab.grading.gradebook;

import org.jspecify.annotations.NullMarked;
