/** What a family of logs supplies to explain, generate and the tests folder: the interface, and its features and
 * questions. */
@NullMarked
package crashlab.writtenlogs.family;

import org.jspecify.annotations.NullMarked;
