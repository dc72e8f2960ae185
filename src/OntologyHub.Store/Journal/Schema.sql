-- Format 1 of the journal. It is a promise to users: change it only with a new format number and a tested migration.

CREATE TABLE settings (
  name  TEXT PRIMARY KEY,
  value TEXT NOT NULL
);

CREATE TABLE commits (
  version       INTEGER PRIMARY KEY,
  id            BIGINT NOT NULL,
  time          TEXT NOT NULL,
  author        TEXT NOT NULL,
  message       TEXT NOT NULL,
  -- 1 when the patch is a whole state that replaces the commits before it.
  is_checkpoint INTEGER NOT NULL,
  added         BIGINT NOT NULL,
  removed       BIGINT NOT NULL,
  chunk_count   INTEGER NOT NULL
);

CREATE TABLE chunks (
  version  BIGINT NOT NULL REFERENCES commits (version),
  position INTEGER NOT NULL,
  action   INTEGER NOT NULL,
  checksum BIGINT NOT NULL,
  data     BLOB NOT NULL,
  PRIMARY KEY (version, position)
);

CREATE TABLE accounts (
  name          TEXT PRIMARY KEY,
  role          TEXT NOT NULL,
  password_hash TEXT,
  created       TEXT NOT NULL
);

CREATE TABLE tokens (
  id      TEXT PRIMARY KEY,
  account TEXT NOT NULL REFERENCES accounts (name) ON DELETE CASCADE,
  hash    TEXT NOT NULL UNIQUE,
  created TEXT NOT NULL
);

INSERT INTO settings (name, value) VALUES ('format', '1');
