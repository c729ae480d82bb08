/** What can be done with written logs under each recovery method, and their use as graded tests. */
@NullMarked
package crashlab.writtenlogs;

import org.jspecify.annotations.NullMarked;
