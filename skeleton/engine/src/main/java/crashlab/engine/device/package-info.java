/** The three devices that outlive a crash: the log, the master record and the data pages. */
@NullMarked
package crashlab.engine.device;

import org.jspecify.annotations.NullMarked;
