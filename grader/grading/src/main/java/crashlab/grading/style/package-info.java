/** The style section: Checkstyle on the student's files, with the rules that the skeleton carries. */
@NullMarked
package crashlab.grading.style;

import org.jspecify.annotations.NullMarked;
