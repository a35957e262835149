/**
 * Builds a site and brings a folder, a zip, a git branch or a server up to date with it. Each target carries its own
 * record of what Sheaf sent, so that any machine can publish next, and only those files are ever deleted.
 */
@NullMarked
package sheaf.publish;

import org.jspecify.annotations.NullMarked;
