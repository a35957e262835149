/** Rules about plain strings that every stage must agree on: escaping, slugs, percent-encoding, JSON and digests. */
@NullMarked
package sheaf.text;

import org.jspecify.annotations.NullMarked;
