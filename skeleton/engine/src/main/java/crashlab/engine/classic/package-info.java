/** The interfaces that students implement for the methods that come before ARIES. */
@NullMarked
package crashlab.engine.classic;

import org.jspecify.annotations.NullMarked;
