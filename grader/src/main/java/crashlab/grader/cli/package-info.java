/** The crashlab command line. */
@NullMarked
package crashlab.grader.cli;

import org.jspecify.annotations.NullMarked;
