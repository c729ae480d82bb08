/** The benchmark, and the rehearsal that lets the JVM start fast. */
@NullMarked
package crashlab.grader.speed;

import org.jspecify.annotations.NullMarked;
