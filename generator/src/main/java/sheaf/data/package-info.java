/**
 * Reads the formats that people save by hand: encodings, front matter, dates, INI, data files and gettext catalogs.
 * Each reader gives the evident meaning, or a located error that names the cause.
 */
@NullMarked
package sheaf.data;

import org.jspecify.annotations.NullMarked;
