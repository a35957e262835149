/**
 * The XML logic of a site and its themes: macros, tags, data tags, filters and enumerations.
 *
 * <p>A {@link sheaf.logic.Library} is read once, with the elements that a {@link sheaf.logic.Vocabulary} knows, and
 * threads share it. An {@link sheaf.logic.Interpreter} runs it for one page or request, and reaches nothing but its
 * host. No statement changes a value, so values may pass freely between logic and templates.
 */
@NullMarked
package sheaf.logic;

import org.jspecify.annotations.NullMarked;
