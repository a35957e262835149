/**
 * Reads the formats that people save by hand. Data files and INI files start here; front matter, dates, encodings and
 * gettext catalogs have sub-packages. Every fault is reported with its file and line.
 */
@NullMarked
package sheaf.data;

import org.jspecify.annotations.NullMarked;
