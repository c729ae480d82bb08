/** What a recovery method adds to the shared machinery: its parts, how to call them, and its checks. */
@NullMarked
package crashlab.replay.algorithm;

import org.jspecify.annotations.NullMarked;
