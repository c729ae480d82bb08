/** A record file of slotted pages, and the logical operations that change it. */
@NullMarked
package crashlab.engine.records;

import org.jspecify.annotations.NullMarked;
