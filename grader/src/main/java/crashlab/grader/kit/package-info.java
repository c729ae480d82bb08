/** What the jar carries besides code, and the scratch folder in which it is unpacked. */
@NullMarked
package crashlab.grader.kit;

import org.jspecify.annotations.NullMarked;
