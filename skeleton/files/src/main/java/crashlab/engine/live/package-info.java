/** The engine with real threads, on real files. Solutions do not use this package. */
@NullMarked
package crashlab.engine.live;

import org.jspecify.annotations.NullMarked;
