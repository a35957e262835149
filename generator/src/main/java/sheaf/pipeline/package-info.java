/**
 * The pipeline: scan, parse, store, plan, render, write. There is one path through it. A clean build is a rebuild with
 * an empty store, and a preview is a rebuild by a {@link sheaf.pipeline.Builder} that was kept.
 */
@NullMarked
package sheaf.pipeline;

import org.jspecify.annotations.NullMarked;
