/** The ways in to written logs: a file for explain, a file as graded tests, and the family of a method's logs. */
@NullMarked
package crashlab.writtenlogs;

import org.jspecify.annotations.NullMarked;
