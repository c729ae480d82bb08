/** Documents of headings, paragraphs and tables, and the formats in which a command prints them. */
@NullMarked
package crashlab.document;

import org.jspecify.annotations.NullMarked;
