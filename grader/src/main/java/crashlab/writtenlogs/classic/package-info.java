/** Written logs of the classic methods: explained by the references, generated, and used as tests. */
@NullMarked
package crashlab.writtenlogs.classic;

import org.jspecify.annotations.NullMarked;
