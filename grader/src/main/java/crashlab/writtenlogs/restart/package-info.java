/** One model of a restart for every written log: its names as the engine's ids and back, the reference's run on it
 * under a course's conventions, and what a crash leaves. */
@NullMarked
package crashlab.writtenlogs.restart;

import org.jspecify.annotations.NullMarked;
