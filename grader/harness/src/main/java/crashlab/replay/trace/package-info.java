/** What a run is asked to do, and the events that it yields. Judges and reports read nothing else. */
@NullMarked
package crashlab.replay.trace;

import org.jspecify.annotations.NullMarked;
