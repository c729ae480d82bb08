/** What the jar carries besides code: the project's own files, the child's classes, and the version. */
@NullMarked
package crashlab.grading.bundled;

import org.jspecify.annotations.NullMarked;
