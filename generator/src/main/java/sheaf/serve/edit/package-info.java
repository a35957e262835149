/**
 * Editing a site's pages from a browser or a program: the methods of the API, and the screens that use them. It knows
 * nothing of HTTP, and trusts its caller to have checked the token. {@link sheaf.serve.edit.Editor} lists the features.
 * {@link sheaf.serve.edit.Letterbox} alone is for visitors without the token.
 */
@NullMarked
package sheaf.serve.edit;

import org.jspecify.annotations.NullMarked;
