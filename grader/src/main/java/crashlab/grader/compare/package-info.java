/** One workload under every recovery method, with its costs counted from the traces. */
@NullMarked
package crashlab.grader.compare;

import org.jspecify.annotations.NullMarked;
