/** A bank on the live engine, and a loop that kills it and checks its books. */
@NullMarked
package crashlab.replay.bank;

import org.jspecify.annotations.NullMarked;
