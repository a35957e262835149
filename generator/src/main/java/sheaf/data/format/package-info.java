/** The readers of YAML, TOML, JSON and CSV, with errors that name the cause of a fault. */
@NullMarked
package sheaf.data.format;

import org.jspecify.annotations.NullMarked;
