/** Runs an assignment's tests on a submission and yields a result that belongs to no platform. */
@NullMarked
package crashlab.grading.grade;

import org.jspecify.annotations.NullMarked;
