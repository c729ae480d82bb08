/** Logs as people write them: the model, a reader for every notation, the checks and the printer. */
@NullMarked
package crashlab.grader.notation;

import org.jspecify.annotations.NullMarked;
