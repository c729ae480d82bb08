/** What the explanation of every written log shares: its restarts, and the outline of its worked answer, its JSON and
 * its trace page. */
@NullMarked
package crashlab.writtenlogs.explain;

import org.jspecify.annotations.NullMarked;
