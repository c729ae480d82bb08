/** Schedules of reads, writes, commits and aborts, and what they mean for recovery. */
@NullMarked
package crashlab.writtenlogs.schedule;

import org.jspecify.annotations.NullMarked;
