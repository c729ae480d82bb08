/** What the build, the launcher and the benchmark run. None of it is in the shipped jar. */
@NullMarked
package crashlab.tools;

import org.jspecify.annotations.NullMarked;
