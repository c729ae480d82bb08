/** What gets uploaded: the students' starter project, and the autograder for each platform. */
@NullMarked
package crashlab.grading.packaging;

import org.jspecify.annotations.NullMarked;
