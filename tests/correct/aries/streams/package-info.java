/** A correct solution in a functional style, which takes the freedoms that the reference does not. */
package crashlab.aries;
