CREATE TABLE archive_version (
  version INTEGER PRIMARY KEY
);
