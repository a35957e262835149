/**
 * What templates see. A view holds a key and no answers: each field that is read asks the {@link
 * sheaf.render.fact.Recorder} anew, so a read inside a cache block is recorded for that block.
 */
@NullMarked
package sheaf.render;

import org.jspecify.annotations.NullMarked;
