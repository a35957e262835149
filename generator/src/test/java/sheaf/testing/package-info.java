/** What tests in several packages share: a real browser, and a plain host for it to read from. */
@NullMarked
package sheaf.testing;

import org.jspecify.annotations.NullMarked;
