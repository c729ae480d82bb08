/** The style section: Checkstyle on the student's files, with the rules that the skeleton carries. */
@NullMarked
package crashlab.grader.style;

import org.jspecify.annotations.NullMarked;
