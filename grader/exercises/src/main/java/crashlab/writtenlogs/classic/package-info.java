/** What is special about the classic methods' logs: items without a pageLSN, and the values that each could have on
 * disk. */
@NullMarked
package crashlab.writtenlogs.classic;

import org.jspecify.annotations.NullMarked;
