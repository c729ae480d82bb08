/** A failure in words. */
@NullMarked
package crashlab.replay.report;

import org.jspecify.annotations.NullMarked;
