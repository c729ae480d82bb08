/** Loads student classes so that they stay within ordinary Java, always stop, and forget in a crash. */
@NullMarked
package crashlab.replay.sandbox;

import org.jspecify.annotations.NullMarked;
