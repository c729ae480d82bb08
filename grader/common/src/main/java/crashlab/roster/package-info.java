/** Spreadsheets of students, as platforms export them and staff save them. */
@NullMarked
package crashlab.roster;

import org.jspecify.annotations.NullMarked;
