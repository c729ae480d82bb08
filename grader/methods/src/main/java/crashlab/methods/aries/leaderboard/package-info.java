/** The optimisation assignment: fixed workloads, and the I/O that a solution spends on them. */
@NullMarked
package crashlab.methods.aries.leaderboard;

import org.jspecify.annotations.NullMarked;
