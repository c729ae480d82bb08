/** The logical assignment. Its handout is logical.md. */
@NullMarked
package crashlab.logical;

import org.jspecify.annotations.NullMarked;
