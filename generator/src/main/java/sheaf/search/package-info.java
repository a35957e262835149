/**
 * Writes the search index, and holds the scripts that read it in a browser. {@link sheaf.search.SearchIndex} is the way
 * in. A first build is an update of an empty index, so the two cannot differ.
 */
@NullMarked
package sheaf.search;

import org.jspecify.annotations.NullMarked;
