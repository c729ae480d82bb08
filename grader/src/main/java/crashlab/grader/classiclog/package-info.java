/** Written logs of the classic methods: explained by the references, generated, and used as tests. */
@NullMarked
package crashlab.grader.classiclog;

import org.jspecify.annotations.NullMarked;
