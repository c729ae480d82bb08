/** New logs, found by running scripts on the engine, with question sheets and keys. */
@NullMarked
package crashlab.writtenlogs.generate;

import org.jspecify.annotations.NullMarked;
