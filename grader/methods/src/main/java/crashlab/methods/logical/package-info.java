/** The method with logical undo: its driver, rules and checks. */
@NullMarked
package crashlab.methods.logical;

import org.jspecify.annotations.NullMarked;
