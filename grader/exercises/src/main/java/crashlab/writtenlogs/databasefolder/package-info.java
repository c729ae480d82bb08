/** Reads a real database folder as a written log, for explain. */
@NullMarked
package crashlab.writtenlogs.databasefolder;

import org.jspecify.annotations.NullMarked;
