/** Turns a file's bytes into text and back, and finds the line and column of any offset in that text. */
@NullMarked
package sheaf.data.source;

import org.jspecify.annotations.NullMarked;
