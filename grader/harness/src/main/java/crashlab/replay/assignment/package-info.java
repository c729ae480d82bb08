/** The descriptor of a recovery method as staff have it, which every command is handed. */
@NullMarked
package crashlab.replay.assignment;

import org.jspecify.annotations.NullMarked;
