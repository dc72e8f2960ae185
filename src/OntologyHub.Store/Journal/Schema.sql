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
  -- Such as "scheme/grnti collection/theses". Empty for an account that is not limited.
  scopes        TEXT NOT NULL,
  password_hash TEXT,
  -- The subject or the verified email address that an OpenID Connect provider gives.
  oidc_identity TEXT UNIQUE,
  -- Each login carries it, so a new value ends them all.
  login_stamp   TEXT NOT NULL,
  created       TEXT NOT NULL
);

CREATE TABLE tokens (
  id      TEXT PRIMARY KEY,
  account TEXT NOT NULL REFERENCES accounts (name) ON DELETE CASCADE,
  hash    TEXT NOT NULL UNIQUE,
  created TEXT NOT NULL
);

-- The keys that protect cookies and forms, as ASP.NET Core Data Protection writes them.
CREATE TABLE protection_keys (
  name TEXT PRIMARY KEY,
  xml  TEXT NOT NULL
);

CREATE TABLE proposals (
  id           INTEGER PRIMARY KEY,
  time         TEXT NOT NULL,
  author       TEXT NOT NULL,
  message      TEXT NOT NULL,
  -- The version that the change was made on.
  base_version BIGINT NOT NULL,
  -- A JSON array of the graphs that it concerns.
  graphs       TEXT NOT NULL,
  -- A JSON object of the settings that land with it.
  settings     TEXT NOT NULL,
  added        BIGINT NOT NULL,
  removed      BIGINT NOT NULL,
  -- open, approved, rejected or withdrawn.
  status       TEXT NOT NULL,
  closed       TEXT,
  closed_by    TEXT,
  reason       TEXT,
  -- The commit that its approval made.
  version      BIGINT
);

CREATE INDEX proposals_by_status ON proposals (status, id);

CREATE TABLE proposal_chunks (
  proposal BIGINT NOT NULL REFERENCES proposals (id),
  position INTEGER NOT NULL,
  action   INTEGER NOT NULL,
  checksum BIGINT NOT NULL,
  data     BLOB NOT NULL,
  PRIMARY KEY (proposal, position)
);

INSERT INTO settings (name, value) VALUES ('format', '1');
