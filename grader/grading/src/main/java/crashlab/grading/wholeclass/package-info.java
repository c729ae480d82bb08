/** Grading a whole class so that a kill loses nothing, and the folder and report that come of it. */
@NullMarked
package crashlab.grading.wholeclass;

import org.jspecify.annotations.NullMarked;
