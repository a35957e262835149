/**
 * The preview: a web server over a build that is kept warm, a watcher that feeds that build, and the channel that tells
 * browsers what it changed. {@link sheaf.serve.PreviewServer} puts them together, for one site or for several.
 */
@NullMarked
package sheaf.serve;

import org.jspecify.annotations.NullMarked;
