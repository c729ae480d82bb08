/** The hidden ARIES tests, and the answers that students must work out for themselves. */
@NullMarked
package crashlab.tests.aries;

import org.jspecify.annotations.NullMarked;
