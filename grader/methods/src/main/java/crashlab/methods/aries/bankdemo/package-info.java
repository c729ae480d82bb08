/** A bank on the live engine, and a loop that kills it and checks its books. */
@NullMarked
package crashlab.methods.aries.bankdemo;

import org.jspecify.annotations.NullMarked;
