/** Written ARIES logs: explained by the reference, turned into tests, and generated. */
@NullMarked
package crashlab.grader.arieslog;

import org.jspecify.annotations.NullMarked;
