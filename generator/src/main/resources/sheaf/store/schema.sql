-- Raise Store.SCHEMA_VERSION with any change here. Digests are 64-bit numbers; blobs are written by Packer.

CREATE TABLE state (name TEXT PRIMARY KEY, value BLOB NOT NULL);

CREATE TABLE files (
  path TEXT PRIMARY KEY,
  stamp INTEGER NOT NULL,
  digest INTEGER NOT NULL,
  kind TEXT NOT NULL
) WITHOUT ROWID;

CREATE TABLE formulas (
  tex TEXT NOT NULL,
  display INTEGER NOT NULL,
  mathml TEXT NOT NULL,
  fault TEXT NOT NULL -- why it cannot be typeset, or empty
);

CREATE TABLE documents (
  id INTEGER PRIMARY KEY,
  path TEXT NOT NULL,
  source INTEGER NOT NULL,
  title TEXT NOT NULL,
  date INTEGER, -- milliseconds since 1970
  date_offset INTEGER, -- seconds east of UTC
  updated INTEGER,
  updated_offset INTEGER,
  hold TEXT NOT NULL, -- why its own variables hold it back for good, or empty
  publish_date INTEGER,
  expiry_date INTEGER,
  slug TEXT NOT NULL,
  permalink TEXT NOT NULL,
  details BLOB NOT NULL,
  diagnostics BLOB NOT NULL,
  header_digest INTEGER NOT NULL,
  links_digest INTEGER NOT NULL,
  variables TEXT NOT NULL -- a JSON object, or empty
);

CREATE TABLE tags (
  document INTEGER NOT NULL REFERENCES documents,
  position INTEGER NOT NULL,
  taxonomy TEXT NOT NULL,
  name TEXT NOT NULL,
  PRIMARY KEY (document, position)
) WITHOUT ROWID;

CREATE TABLE aliases (
  document INTEGER NOT NULL REFERENCES documents,
  position INTEGER NOT NULL,
  name TEXT NOT NULL,
  PRIMARY KEY (document, position)
) WITHOUT ROWID;

-- Each document's summary is here too, as the section "#summary".
CREATE TABLE sections (
  document INTEGER NOT NULL REFERENCES documents,
  name TEXT NOT NULL,
  line INTEGER NOT NULL,
  variables TEXT NOT NULL,
  digest INTEGER NOT NULL,
  PRIMARY KEY (document, name)
) WITHOUT ROWID;

CREATE TABLE chunks (
  document INTEGER NOT NULL REFERENCES documents,
  section TEXT NOT NULL,
  position INTEGER NOT NULL,
  type TEXT NOT NULL,
  variables TEXT NOT NULL,
  variable_lines TEXT NOT NULL,
  line INTEGER NOT NULL,
  text TEXT, -- the source lines; null for prose, whose text is kept once, as HTML
  text_ranges BLOB, -- where the source lines of prose are in the file
  tokens BLOB NOT NULL, -- where the tags and the runs of text are in the HTML
  html TEXT NOT NULL, -- without what its gaps and anchors stand for
  PRIMARY KEY (document, section, position)
);

-- Links, images, embeds and components.
CREATE TABLE gaps (
  document INTEGER NOT NULL REFERENCES documents,
  section TEXT NOT NULL,
  chunk INTEGER NOT NULL,
  position INTEGER NOT NULL,
  parent INTEGER, -- the position of the component or title that it lies in
  kind TEXT NOT NULL,
  target TEXT NOT NULL, -- as typed
  label TEXT NOT NULL,
  arguments TEXT NOT NULL, -- a JSON object, or empty
  text TEXT NOT NULL, -- the source of a component's body
  html_start INTEGER NOT NULL,
  html_end INTEGER NOT NULL,
  line INTEGER NOT NULL,
  col INTEGER NOT NULL,
  context TEXT NOT NULL,
  PRIMARY KEY (document, section, chunk, position)
) WITHOUT ROWID;

-- Headings, and the other places that links can lead to.
CREATE TABLE anchors (
  document INTEGER NOT NULL REFERENCES documents,
  section TEXT NOT NULL,
  chunk INTEGER NOT NULL,
  position INTEGER NOT NULL,
  kind TEXT NOT NULL,
  html_offset INTEGER NOT NULL,
  id TEXT NOT NULL,
  title TEXT NOT NULL,
  level INTEGER NOT NULL,
  html_start INTEGER NOT NULL,
  html_end INTEGER NOT NULL,
  PRIMARY KEY (document, section, chunk, position)
) WITHOUT ROWID;

CREATE TABLE outputs (
  path TEXT PRIMARY KEY,
  recipe INTEGER NOT NULL,
  digest INTEGER NOT NULL,
  stamp INTEGER NOT NULL,
  shown INTEGER NOT NULL, -- an id in shown_sections, or 0 for none
  details BLOB NOT NULL
) WITHOUT ROWID;

-- Apart from "outputs", since a build reads all of that and little of this.
CREATE TABLE reads (output TEXT PRIMARY KEY, reason TEXT NOT NULL, facts BLOB NOT NULL);

-- The sets of sections that outputs show. Many pages inherit the same sections, and so share one set.
-- The section "main" is left out, since no build warns that it is not shown.
CREATE TABLE shown_sections (
  id INTEGER NOT NULL,
  source TEXT NOT NULL,
  section TEXT NOT NULL,
  PRIMARY KEY (id, source, section)
) WITHOUT ROWID;

-- Files that are published only while an output needs them, such as resized images.
CREATE TABLE needs (
  output TEXT NOT NULL REFERENCES outputs,
  kind TEXT NOT NULL,
  subject TEXT NOT NULL,
  detail TEXT NOT NULL,
  PRIMARY KEY (output, kind, subject, detail)
) WITHOUT ROWID;

CREATE TABLE traces (id INTEGER PRIMARY KEY, trace BLOB NOT NULL);

CREATE TABLE cache_blocks (
  trace INTEGER PRIMARY KEY REFERENCES traces,
  cache TEXT NOT NULL,
  block INTEGER NOT NULL,
  inputs BLOB NOT NULL,
  key INTEGER NOT NULL,
  digest INTEGER NOT NULL,
  text TEXT NOT NULL
);
