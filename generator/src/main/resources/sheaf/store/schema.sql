-- Raise Store.SCHEMA_VERSION with any change here. Digests are 64-bit numbers; blobs are written by Packer.

CREATE TABLE state (name TEXT PRIMARY KEY, value BLOB NOT NULL);

CREATE TABLE files (
  path TEXT PRIMARY KEY,
  stamp INTEGER NOT NULL,
  digest INTEGER NOT NULL,
  kind TEXT NOT NULL
) WITHOUT ROWID;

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
  anchors BLOB NOT NULL,
  html TEXT NOT NULL, -- with gaps where links and ids belong
  text TEXT NOT NULL,
  PRIMARY KEY (document, section, position)
);

CREATE TABLE links (
  document INTEGER NOT NULL REFERENCES documents,
  section TEXT NOT NULL,
  chunk INTEGER NOT NULL,
  position INTEGER NOT NULL,
  kind TEXT NOT NULL,
  html_offset INTEGER NOT NULL,
  target TEXT NOT NULL, -- as typed
  label TEXT NOT NULL,
  line INTEGER NOT NULL,
  col INTEGER NOT NULL,
  context TEXT NOT NULL,
  PRIMARY KEY (document, section, chunk, position)
) WITHOUT ROWID;

CREATE TABLE outputs (
  path TEXT PRIMARY KEY,
  recipe INTEGER NOT NULL,
  digest INTEGER NOT NULL,
  stamp INTEGER NOT NULL,
  details BLOB NOT NULL
) WITHOUT ROWID;

-- Apart from "outputs", since a build reads all of that and little of this.
CREATE TABLE reads (output TEXT PRIMARY KEY, reason TEXT NOT NULL, facts BLOB NOT NULL);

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
