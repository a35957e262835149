/** reStructuredText, which Docutils converts in a process of its own. */
@NullMarked
package sheaf.markup.rst;

import org.jspecify.annotations.NullMarked;
