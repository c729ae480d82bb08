/** The crash enumerator, and the shrinker that cuts a failure down to a few steps. */
@NullMarked
package crashlab.replay.explore;

import org.jspecify.annotations.NullMarked;
