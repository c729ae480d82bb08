/** Log records, their binary form, and the log manager's interface. */
@NullMarked
package crashlab.engine.log;

import org.jspecify.annotations.NullMarked;
