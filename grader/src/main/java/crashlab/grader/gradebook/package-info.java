/** A whole class: grading it so that a kill loses nothing, and the gradebook and report that come of it. */
@NullMarked
package crashlab.grader.gradebook;

import org.jspecify.annotations.NullMarked;
