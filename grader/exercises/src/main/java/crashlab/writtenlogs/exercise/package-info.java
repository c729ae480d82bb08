/** The questions on a log, with their answers: as a sheet, as its key, and as a page to practise on. */
@NullMarked
package crashlab.writtenlogs.exercise;

import org.jspecify.annotations.NullMarked;
