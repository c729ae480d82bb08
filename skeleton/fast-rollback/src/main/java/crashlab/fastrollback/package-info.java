/** The fast-rollback assignment. Its handout is fast-rollback.md. */
@NullMarked
package crashlab.fastrollback;

import org.jspecify.annotations.NullMarked;
