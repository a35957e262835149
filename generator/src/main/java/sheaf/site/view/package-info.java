/**
 * What templates see. A view holds a key and no answers: each field that is read asks the {@link
 * sheaf.site.fact.Recorder} anew, so a read inside a cache block is recorded for that block.
 */
@NullMarked
package sheaf.site.view;

import org.jspecify.annotations.NullMarked;
