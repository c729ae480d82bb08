/** Follows a trace and holds it against named rules. These checks suit any method with a write-ahead log. */
@NullMarked
package crashlab.replay.judge;

import org.jspecify.annotations.NullMarked;
