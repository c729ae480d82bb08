/** The course file: what an instructor chooses once, for every command. */
@NullMarked
package crashlab.grading.course;

import org.jspecify.annotations.NullMarked;
