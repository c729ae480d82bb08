/** The redo-only assignment. Its handout is redo-only.md. */
@NullMarked
package crashlab.redoonly;

import org.jspecify.annotations.NullMarked;
