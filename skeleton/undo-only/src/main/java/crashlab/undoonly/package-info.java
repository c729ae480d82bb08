/** The undo-only assignment. Its handout is undo-only.md. */
@NullMarked
package crashlab.undoonly;

import org.jspecify.annotations.NullMarked;
