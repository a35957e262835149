/** The parsed pages as rows: their headers, sections, chunks, gaps and anchors. */
@NullMarked
package sheaf.store.document;

import org.jspecify.annotations.NullMarked;
