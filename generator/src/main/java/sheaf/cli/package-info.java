/** The command line. It parses arguments and prints; the work is done in the packages below. */
@NullMarked
package sheaf.cli;

import org.jspecify.annotations.NullMarked;
