/** Reading text files as people save them. */
@NullMarked
package crashlab.replay.text;

import org.jspecify.annotations.NullMarked;
