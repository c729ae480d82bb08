/** The test API. The same tests run in a student's IDE and in the grader. */
@NullMarked
package crashlab.replay.junit;

import org.jspecify.annotations.NullMarked;
