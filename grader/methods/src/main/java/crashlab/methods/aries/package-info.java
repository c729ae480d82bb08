/** What ARIES adds to the shared machinery: its five parts, its rules, and the checks for them. */
@NullMarked
package crashlab.methods.aries;

import org.jspecify.annotations.NullMarked;
