/** The students' command, {@code java -jar lab.jar}. */
@NullMarked
package crashlab.lab;

import org.jspecify.annotations.NullMarked;
