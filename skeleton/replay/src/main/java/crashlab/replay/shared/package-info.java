/** The public tests that the classic assignments have in common. */
@NullMarked
package crashlab.replay.shared;

import org.jspecify.annotations.NullMarked;
