/** A step of the build: it compiles the bugs that students' scenarios are tried on. */
@NullMarked
package crashlab.grader.targets;

import org.jspecify.annotations.NullMarked;
