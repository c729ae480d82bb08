/** Every small history, for any method. */
@NullMarked
package crashlab.tests.histories;

import org.jspecify.annotations.NullMarked;
