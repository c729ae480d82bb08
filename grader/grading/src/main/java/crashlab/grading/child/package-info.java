/** Starts the child JVM that runs a submission, with as little power as the system allows. */
@NullMarked
package crashlab.grading.child;

import org.jspecify.annotations.NullMarked;
