/** A correct solution that a model wrote from the handout and the skeleton alone. */
package crashlab.aries;
