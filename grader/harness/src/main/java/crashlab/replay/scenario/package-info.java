/** Scenarios: what a test does and where it crashes, as data and as text. */
@NullMarked
package crashlab.replay.scenario;

import org.jspecify.annotations.NullMarked;
