/** One workload under every recovery method, with its costs counted from the traces. */
@NullMarked
package crashlab.compare;

import org.jspecify.annotations.NullMarked;
