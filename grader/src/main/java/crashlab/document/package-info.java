/** Headings, paragraphs and tables, and their forms in plain text, Markdown and LaTeX. */
@NullMarked
package crashlab.document;

import org.jspecify.annotations.NullMarked;
