/** A result in each format that someone reads. */
@NullMarked
package crashlab.grader.publish;

import org.jspecify.annotations.NullMarked;
