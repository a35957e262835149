/** Trees of things to show, which statements put together and templates render: the insides of forms and of views' pages. */
@NullMarked
package sheaf.logic.content;

import org.jspecify.annotations.NullMarked;
