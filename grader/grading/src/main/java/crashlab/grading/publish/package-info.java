/** A result in each format that someone reads. */
@NullMarked
package crashlab.grading.publish;

import org.jspecify.annotations.NullMarked;
