/**
 * The pipeline: scan, parse, store, plan, render, write. There is one path through it. A clean build is a rebuild with
 * an empty store, and a preview is a rebuild by a {@link sheaf.build.Builder} that was kept.
 */
@NullMarked
package sheaf.build;

import org.jspecify.annotations.NullMarked;
