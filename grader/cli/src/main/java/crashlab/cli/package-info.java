/** The crashlab command line. */
@NullMarked
package crashlab.cli;

import org.jspecify.annotations.NullMarked;
