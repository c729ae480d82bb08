/** Written ARIES logs: explained by the reference, turned into tests, and generated. */
@NullMarked
package crashlab.writtenlogs.aries;

import org.jspecify.annotations.NullMarked;
