/**
 * A chunk's HTML, with gaps where links, components and ids belong, and what can be read from it: plain text,
 * summaries and excerpts.
 */
@NullMarked
package sheaf.markup.fragment;

import org.jspecify.annotations.NullMarked;
