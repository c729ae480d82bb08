/** The child JVM that runs a submission for the grader, and the bytes that pass between the two. */
@NullMarked
package crashlab.replay.wire;

import org.jspecify.annotations.NullMarked;
