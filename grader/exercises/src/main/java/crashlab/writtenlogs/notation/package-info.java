/** Logs as people write them: the model, a reader for every notation, the checks and the printer. */
@NullMarked
package crashlab.writtenlogs.notation;

import org.jspecify.annotations.NullMarked;
