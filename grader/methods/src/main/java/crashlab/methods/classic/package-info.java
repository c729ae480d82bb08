/** What the methods from before ARIES share: a driver, rules and checks, all steered by a policy. */
@NullMarked
package crashlab.methods.classic;

import org.jspecify.annotations.NullMarked;
