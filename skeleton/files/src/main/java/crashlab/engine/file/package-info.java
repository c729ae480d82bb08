/** The three devices on real files, in one folder. Solutions do not use this package. */
@NullMarked
package crashlab.engine.file;

import org.jspecify.annotations.NullMarked;
