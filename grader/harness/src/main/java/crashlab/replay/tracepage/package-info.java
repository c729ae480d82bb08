/** The trace page: one HTML file that steps through a recorded run. It holds no algorithm. */
@NullMarked
package crashlab.replay.tracepage;

import org.jspecify.annotations.NullMarked;
