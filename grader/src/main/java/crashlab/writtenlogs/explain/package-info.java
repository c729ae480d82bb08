/** What every method's explanation of a written log offers, and the formats that publish it. */
@NullMarked
package crashlab.writtenlogs.explain;

import org.jspecify.annotations.NullMarked;
