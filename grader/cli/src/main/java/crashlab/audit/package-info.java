/** Measures the grader against the bug bank and the other correct solutions. */
@NullMarked
package crashlab.audit;

import org.jspecify.annotations.NullMarked;
