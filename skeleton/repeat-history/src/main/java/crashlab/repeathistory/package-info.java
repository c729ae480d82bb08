/** The repeat-history assignment. Its handout is repeat-history.md. */
@NullMarked
package crashlab.repeathistory;

import org.jspecify.annotations.NullMarked;
