/** The one list of the recovery methods, each with its tests. */
@NullMarked
package crashlab.tests;

import org.jspecify.annotations.NullMarked;
