-- What a later migration may do, for FormatTest alone.
DROP CONSTANT archive_format;
CREATE CONSTANT archive_format VALUE 2;
ALTER TABLE result ADD COLUMN mode DOUBLE PRECISION;
ALTER TABLE archive_version ADD COLUMN host VARCHAR;
CREATE TABLE dust (sightline_id INTEGER PRIMARY KEY REFERENCES sightline);
