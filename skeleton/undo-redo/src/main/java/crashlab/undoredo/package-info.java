/** The undo-redo assignment. Its handout is undo-redo.md. */
@NullMarked
package crashlab.undoredo;

import org.jspecify.annotations.NullMarked;
