/** Reads a real database folder as a written log, for explain. */
@NullMarked
package crashlab.grader.folder;

import org.jspecify.annotations.NullMarked;
