/** The methods that come before ARIES: one driver and one set of checks, steered by each method's policy. */
@NullMarked
package crashlab.replay.classic;

import org.jspecify.annotations.NullMarked;
