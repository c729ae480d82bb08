/** A correct solution in an imperative style, built on a shared base class. */
package crashlab.aries;
