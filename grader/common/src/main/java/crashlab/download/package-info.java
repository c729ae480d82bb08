/** Who handed in what: a folder of submissions, or a platform's bulk download. */
@NullMarked
package crashlab.download;

import org.jspecify.annotations.NullMarked;
