/** From a folder or zip to checked bytecode, keeping every part that can be graded. */
@NullMarked
package crashlab.grading.submission;

import org.jspecify.annotations.NullMarked;
