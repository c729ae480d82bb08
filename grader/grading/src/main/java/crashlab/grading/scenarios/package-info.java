/** The scenarios section: what a student's own scenarios cover, and which planted bugs they expose. */
@NullMarked
package crashlab.grading.scenarios;

import org.jspecify.annotations.NullMarked;
