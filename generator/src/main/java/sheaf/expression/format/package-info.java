/** Converts values to and from text: date and number formats, ISO dates, JSON, and plain text from HTML. */
@NullMarked
package sheaf.expression.format;

import org.jspecify.annotations.NullMarked;
