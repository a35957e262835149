package sheaf.site.comment;

import java.util.List;
import sheaf.diagnostic.Diagnostic;

/**
 * The comments of one page.
 *
 * @param comments from the oldest
 * @param warnings one for each file that could not be read
 */
public record Discussion(List<Shown> comments, List<Diagnostic> warnings) {}
