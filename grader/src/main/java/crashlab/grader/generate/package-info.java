/** New logs, found by running scripts on the engine, with question sheets and keys. */
@NullMarked
package crashlab.grader.generate;

import org.jspecify.annotations.NullMarked;
