/** The transaction table and the dirty page table. Both live in memory and are lost in a crash. */
@NullMarked
package crashlab.engine.table;

import org.jspecify.annotations.NullMarked;
