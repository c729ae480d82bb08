/** The five classic methods that undo and redo bytes, and the checks that only they need. */
@NullMarked
package crashlab.methods.physical;

import org.jspecify.annotations.NullMarked;
