-- What a later migration may do, for FormatTest alone.
SET @next = archive_format + 1;
DROP CONSTANT archive_format;
CREATE CONSTANT archive_format VALUE @next;
ALTER TABLE result ADD COLUMN added_later DOUBLE PRECISION;
ALTER TABLE archive_version ADD COLUMN added_later VARCHAR;
CREATE TABLE added_later (sightline_id INTEGER PRIMARY KEY REFERENCES sightline);
