/** What is special about ARIES logs: pages with items and a pageLSN, both tables, and a restart in three passes. */
@NullMarked
package crashlab.writtenlogs.aries;

import org.jspecify.annotations.NullMarked;
