/** What the jar carries besides code, and the scratch folder in which it is unpacked. */
@NullMarked
package crashlab.grading.bundled;

import org.jspecify.annotations.NullMarked;
