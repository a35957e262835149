/**
 * Renders outputs and answers requests. The sub-packages hold the views that templates see. A view stores no answers:
 * each field that is read asks the {@link sheaf.render.fact.Recorder} anew, so a read inside a cache block is recorded
 * for that block.
 */
@NullMarked
package sheaf.render;

import org.jspecify.annotations.NullMarked;
