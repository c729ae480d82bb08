/** Users' files and text: reading them as people save them, writing them safely, and whose fault an error is. */
@NullMarked
package crashlab.replay.text;

import org.jspecify.annotations.NullMarked;
