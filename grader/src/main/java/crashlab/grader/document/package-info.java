/** Headings, paragraphs and tables, and their forms in plain text, Markdown and LaTeX. */
@NullMarked
package crashlab.grader.document;

import org.jspecify.annotations.NullMarked;
