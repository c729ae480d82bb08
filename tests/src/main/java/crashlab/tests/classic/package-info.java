/** The hidden tests of the classic methods. They share their scripts, and each is judged by its own policy. */
@NullMarked
package crashlab.tests.classic;

import org.jspecify.annotations.NullMarked;
