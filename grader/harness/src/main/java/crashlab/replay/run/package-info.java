/** Takes student code through one run on simulated devices, and records the trace. */
@NullMarked
package crashlab.replay.run;

import org.jspecify.annotations.NullMarked;
