/** Which tests make up an assignment, the reference that they lean on, and the stubs that it yields. */
@NullMarked
package crashlab.tests.suite;

import org.jspecify.annotations.NullMarked;
