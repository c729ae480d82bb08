/** Reading the archives that people bring, within fixed limits. */
@NullMarked
package crashlab.archive;

import org.jspecify.annotations.NullMarked;
