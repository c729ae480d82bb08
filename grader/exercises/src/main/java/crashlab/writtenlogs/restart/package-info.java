/** One model of a restart for every written log: its names as the engine's ids and back, and the reference's run. */
@NullMarked
package crashlab.writtenlogs.restart;

import org.jspecify.annotations.NullMarked;
