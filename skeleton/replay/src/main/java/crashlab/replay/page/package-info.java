/** The trace page: one HTML file that steps through a recorded run. It holds no algorithm. */
@NullMarked
package crashlab.replay.page;

import org.jspecify.annotations.NullMarked;
