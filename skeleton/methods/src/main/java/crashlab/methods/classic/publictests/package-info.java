/** The public tests that the classic assignments have in common. */
@NullMarked
package crashlab.methods.classic.publictests;

import org.jspecify.annotations.NullMarked;
