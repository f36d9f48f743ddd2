-- Format 2. It adds only tables and nullable columns, so every hash of format 1 stays valid.
-- NULL in a new column means that the release which wrote the row did not record it, never a default.

DROP CONSTANT archive_format;
CREATE CONSTANT archive_format VALUE 2;

-- Method revisions -------------------------------------------------------------------------------

CREATE TABLE method_revision COMMENT 'The revision of each method that made the sightline' (
  sightline_id INTEGER NOT NULL REFERENCES sightline,
  ordinal      INTEGER NOT NULL,
  method       VARCHAR NOT NULL,
  revision     INTEGER NOT NULL,
  PRIMARY KEY (sightline_id, ordinal)
);

-- What was read from each file -------------------------------------------------------------------

CREATE TABLE input_reading COMMENT 'One fact about how a file was read' (
  sightline_id INTEGER NOT NULL REFERENCES sightline,
  ordinal      INTEGER NOT NULL,
  input_key    VARCHAR NOT NULL COMMENT 'Its row of input_file',
  aspect       VARCHAR NOT NULL COMMENT 'Such as columns, units, rows used or rows left out',
  detail       VARCHAR NOT NULL,
  PRIMARY KEY (sightline_id, ordinal)
);

ALTER TABLE line_width ADD COLUMN limit_ma DOUBLE PRECISION
  COMMENT 'An upper limit from a table of widths, in place of width_ma';
ALTER TABLE line_width ADD COLUMN limit_error_ma DOUBLE PRECISION COMMENT 'The noise that the limit stands on';
ALTER TABLE segment_width ADD COLUMN limit_ma DOUBLE PRECISION COMMENT 'As in line_width';
ALTER TABLE segment_width ADD COLUMN limit_error_ma DOUBLE PRECISION;

-- Caveats and the headline model -----------------------------------------------------------------

ALTER TABLE notice ADD COLUMN code VARCHAR COMMENT 'Stable across releases; docs/caveats.md lists them';
ALTER TABLE notice ADD COLUMN severity VARCHAR COMMENT 'note, advice, caution or withhold';
ALTER TABLE notice ADD COLUMN concerns VARCHAR
  COMMENT 'Results, as quantity or quantity@model, joined by spaces; NULL for all from its stage on';
ALTER TABLE claim ADD COLUMN caveats VARCHAR COMMENT 'The codes of those on the recomputed value, joined by spaces';
ALTER TABLE summary ADD COLUMN headline_model VARCHAR COMMENT 'The Doppler model that pages and figures show';

-- Robustness -------------------------------------------------------------------------------------

CREATE TABLE variation COMMENT 'A rerun under one choice that a referee would question' (
  sightline_id INTEGER NOT NULL REFERENCES sightline,
  variation    VARCHAR NOT NULL,
  ordinal      INTEGER NOT NULL,
  description  VARCHAR NOT NULL,
  skipped      VARCHAR COMMENT 'Why it was not run',
  baseline     VARCHAR COMMENT 'The variation that this one departs from; NULL for the sightline itself',
  PRIMARY KEY (sightline_id, variation)
);

CREATE TABLE variation_result COMMENT 'A headline result under one variation, with the columns of result' (
  sightline_id INTEGER NOT NULL,
  variation    VARCHAR NOT NULL,
  component    VARCHAR NOT NULL,
  quantity     VARCHAR NOT NULL,
  ordinal      INTEGER NOT NULL,
  model        VARCHAR NOT NULL,
  status       VARCHAR NOT NULL,
  p2_5         DOUBLE PRECISION,
  p16          DOUBLE PRECISION,
  median       DOUBLE PRECISION,
  p84          DOUBLE PRECISION,
  p95          DOUBLE PRECISION,
  p97_5        DOUBLE PRECISION,
  multimodal   BOOLEAN NOT NULL,
  PRIMARY KEY (sightline_id, variation, component, quantity),
  FOREIGN KEY (sightline_id, variation) REFERENCES variation
);

CREATE TABLE variation_verdict COMMENT 'The verdict on a claim, where a variation changes it' (
  sightline_id INTEGER NOT NULL,
  variation    VARCHAR NOT NULL,
  claim        VARCHAR NOT NULL,
  ordinal      INTEGER NOT NULL,
  verdict      VARCHAR NOT NULL,
  PRIMARY KEY (sightline_id, variation, claim),
  FOREIGN KEY (sightline_id, variation) REFERENCES variation
);

-- Sub-components ---------------------------------------------------------------------------------

ALTER TABLE level_posterior ADD COLUMN mass_array INTEGER
  COMMENT 'Mass over [log N][b], where a mixture of structures does not factor into likelihood and weight';

CREATE TABLE cloud_structure COMMENT 'A cloud as so many sub-components, and its best fit with them' (
  sightline_id INTEGER NOT NULL,
  component    VARCHAR NOT NULL,
  parts        INTEGER NOT NULL,
  ordinal      INTEGER NOT NULL,
  probability  DOUBLE PRECISION COMMENT 'Of this many parts, averaged over the Doppler models',
  chi_square   DOUBLE PRECISION COMMENT 'Less that of the best structure of the cloud',
  PRIMARY KEY (sightline_id, component, parts),
  FOREIGN KEY (sightline_id, component) REFERENCES component
);

CREATE TABLE structure_part COMMENT 'One sub-component of a best fit' (
  sightline_id INTEGER NOT NULL,
  component    VARCHAR NOT NULL,
  parts        INTEGER NOT NULL,
  part         INTEGER NOT NULL COMMENT 'Counted from 1, which is the main one',
  ordinal      INTEGER NOT NULL,
  velocity_kms DOUBLE PRECISION,
  PRIMARY KEY (sightline_id, component, parts, part),
  FOREIGN KEY (sightline_id, component, parts) REFERENCES cloud_structure
);

CREATE TABLE part_level COMMENT 'One level of a sub-component' (
  sightline_id       INTEGER NOT NULL,
  component          VARCHAR NOT NULL,
  parts              INTEGER NOT NULL,
  part               INTEGER NOT NULL,
  j                  INTEGER NOT NULL,
  ordinal            INTEGER NOT NULL,
  log_n_cm2          DOUBLE PRECISION,
  b_kms              DOUBLE PRECISION,
  line               VARCHAR NOT NULL COMMENT 'The strongest in the data',
  velocity_min_kms   DOUBLE PRECISION,
  velocity_step_kms  DOUBLE PRECISION,
  velocity_count     INTEGER NOT NULL,
  transmission_array INTEGER NOT NULL COMMENT 'Of that line by this part alone, unblurred',
  PRIMARY KEY (sightline_id, component, parts, part, j),
  FOREIGN KEY (sightline_id, component, parts, part) REFERENCES structure_part
);

-- Line spread and continuum ----------------------------------------------------------------------

ALTER TABLE profile_window ADD COLUMN spread_source VARCHAR COMMENT 'Where its line-spread function came from';
ALTER TABLE profile_window ADD COLUMN fwhm_kms DOUBLE PRECISION COMMENT 'Of that function, without the halo';
ALTER TABLE profile_window ADD COLUMN halo_share DOUBLE PRECISION COMMENT 'Of the light, in a fitted Gaussian halo';
ALTER TABLE profile_window ADD COLUMN width_90_kms DOUBLE PRECISION COMMENT 'The full width that holds 90 % of the light';
ALTER TABLE line_width ADD COLUMN model_width_ma DOUBLE PRECISION COMMENT 'In the best profile fit, over all parts';

-- Other species ----------------------------------------------------------------------------------

CREATE TABLE species_column COMMENT 'An atom, ion or molecule other than H2, in the profile fit' (
  sightline_id     INTEGER NOT NULL,
  component        VARCHAR NOT NULL,
  species          VARCHAR NOT NULL,
  ordinal          INTEGER NOT NULL,
  quantity         VARCHAR NOT NULL COMMENT 'Of its row in result',
  velocity_kms     DOUBLE PRECISION COMMENT 'Of the best fit',
  log_n_min_cm2    DOUBLE PRECISION,
  log_n_step_cm2   DOUBLE PRECISION,
  log_n_count      INTEGER,
  log_n_mass_array INTEGER COMMENT 'The posterior; NULL if no line could be fitted',
  PRIMARY KEY (sightline_id, component, species),
  FOREIGN KEY (sightline_id, component) REFERENCES component
);

CREATE TABLE species_line COMMENT 'One of its lines that falls on the spectra' (
  sightline_id   INTEGER NOT NULL,
  component      VARCHAR NOT NULL,
  species        VARCHAR NOT NULL,
  ordinal        INTEGER NOT NULL,
  line           VARCHAR NOT NULL,
  wavelength_a   DOUBLE PRECISION COMMENT 'At rest, in vacuum',
  used           BOOLEAN NOT NULL,
  reason         VARCHAR NOT NULL,
  model_width_ma DOUBLE PRECISION COMMENT 'In the best fit, at rest',
  reach_kms      DOUBLE PRECISION COMMENT 'How far on either side of its centre it shows',
  PRIMARY KEY (sightline_id, ordinal),
  FOREIGN KEY (sightline_id, component, species) REFERENCES species_column
);

-- Tests of a detection ---------------------------------------------------------------------------

CREATE TABLE detection_test COMMENT 'Whether a signal is H2, or could be the work of foreign lines' (
  sightline_id        INTEGER NOT NULL,
  component           VARCHAR NOT NULL,
  ordinal             INTEGER NOT NULL,
  j                   INTEGER COMMENT 'NULL for all levels together',
  significance        DOUBLE PRECISION COMMENT 'The square root of the gain in chi-square over no H2',
  lost_line           VARCHAR NOT NULL COMMENT 'The line whose loss costs most',
  without_line        DOUBLE PRECISION COMMENT 'The significance that is left without it',
  needed_without_line DOUBLE PRECISION,
  offset_kms_array    INTEGER NOT NULL COMMENT 'Other velocities, less that of the component',
  elsewhere_array     INTEGER NOT NULL COMMENT 'The significance at each of them',
  needed              DOUBLE PRECISION COMMENT 'The least significance that stands out from those',
  PRIMARY KEY (sightline_id, ordinal),
  FOREIGN KEY (sightline_id, component) REFERENCES component
);

-- Cloudy -----------------------------------------------------------------------------------------

CREATE TABLE cloudy_prediction COMMENT 'One log column of the models, under the combined posterior' (
  sightline_id    INTEGER NOT NULL,
  component       VARCHAR NOT NULL,
  quantity        VARCHAR NOT NULL COMMENT 'As in result',
  ordinal         INTEGER NOT NULL,
  p16             DOUBLE PRECISION,
  median          DOUBLE PRECISION,
  p84             DOUBLE PRECISION,
  model_error_dex DOUBLE PRECISION COMMENT 'The scatter that the comparison allowed about a model',
  PRIMARY KEY (sightline_id, component, quantity),
  FOREIGN KEY (sightline_id, component) REFERENCES cloudy
);
