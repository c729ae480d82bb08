/** Seeded random scripts. The same seed gives the same script on any JDK. */
@NullMarked
package crashlab.replay.workload;

import org.jspecify.annotations.NullMarked;
