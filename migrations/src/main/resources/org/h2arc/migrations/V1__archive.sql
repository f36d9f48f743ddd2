-- Format 1. Released archives hold exactly this schema, so it is never edited: add a migration.
-- docs/archive-format.md has the conventions, and the rules that a migration must keep.

CREATE CONSTANT archive_format VALUE 1;

-- Bytes ------------------------------------------------------------------------------------------

CREATE TABLE stored_blob COMMENT 'The bytes of every file and array, stored once' (
  blob_sha256 VARCHAR PRIMARY KEY COMMENT 'Of the decoded bytes',
  word_bytes  INTEGER NOT NULL COMMENT 'The width of the words that were shuffled: 1, 2, 4 or 8',
  differences INTEGER NOT NULL COMMENT 'How many times the words were differenced',
  coded       BLOB NOT NULL COMMENT 'A zlib stream',
  base_sha256 VARCHAR COMMENT 'If set, add its 16-bit words to the decoded ones' REFERENCES stored_blob
);

-- The catalogue of versions ----------------------------------------------------------------------

CREATE TABLE archive_seal COMMENT 'One row, which vouches for the whole catalogue' (
  catalogue_sha256 VARCHAR PRIMARY KEY
    COMMENT 'Of archive_version, sightline, version_sightline, version_file and version_failure'
);

CREATE TABLE archive_version COMMENT 'One build; never changed' (
  version         INTEGER PRIMARY KEY COMMENT 'Counted from 1',
  digest          VARCHAR NOT NULL COMMENT 'Of the digests of its sightlines',
  created         TIMESTAMP(0) WITH TIME ZONE NOT NULL,
  note            VARCHAR NOT NULL,
  program_version VARCHAR NOT NULL
);

CREATE TABLE sightline COMMENT 'What one recipe produced, stored once and shared by versions' (
  sightline_id    INTEGER PRIMARY KEY,
  digest          VARCHAR NOT NULL COMMENT 'Of the next three hashes',
  inputs_sha256   VARCHAR NOT NULL COMMENT 'Of its rows in setting and input_file',
  summary_sha256  VARCHAR NOT NULL COMMENT 'Of its rows in summary, cloud, result, claim and notice',
  analysis_sha256 VARCHAR NOT NULL COMMENT 'Of all its other rows'
);

CREATE TABLE version_sightline COMMENT 'A sightline of a version, and its recipe as given' (
  version           INTEGER NOT NULL REFERENCES archive_version,
  sightline         VARCHAR NOT NULL COMMENT 'Its name',
  ordinal           INTEGER NOT NULL,
  sightline_id      INTEGER NOT NULL REFERENCES sightline,
  recipe_key        VARCHAR NOT NULL,
  recipe_pattern    VARCHAR NOT NULL,
  recipe_name       VARCHAR NOT NULL COMMENT 'The file name, without its folder',
  recipe_sha256     VARCHAR NOT NULL REFERENCES stored_blob,
  recipe_size_bytes INTEGER NOT NULL,
  PRIMARY KEY (version, sightline)
);

CREATE TABLE version_file COMMENT 'What a row of input_file was called in this build' (
  version   INTEGER NOT NULL,
  sightline VARCHAR NOT NULL,
  input_key VARCHAR NOT NULL,
  ordinal   INTEGER NOT NULL,
  pattern   VARCHAR NOT NULL COMMENT 'The path or glob as the recipe writes it',
  file_name VARCHAR NOT NULL,
  PRIMARY KEY (version, sightline, input_key),
  FOREIGN KEY (version, sightline) REFERENCES version_sightline
);

CREATE TABLE version_failure COMMENT 'A recipe that the build carried on without' (
  version     INTEGER NOT NULL REFERENCES archive_version,
  ordinal     INTEGER NOT NULL,
  recipe_name VARCHAR NOT NULL,
  message     VARCHAR NOT NULL,
  PRIMARY KEY (version, ordinal)
);

-- Line data and literature, stored once by hash --------------------------------------------------

CREATE TABLE line_list COMMENT 'The line data that an analysis used' (
  line_list_sha256 VARCHAR PRIMARY KEY
);

CREATE TABLE h2_transition COMMENT 'A Lyman or Werner line' (
  line_list_sha256 VARCHAR NOT NULL REFERENCES line_list,
  line             VARCHAR NOT NULL COMMENT 'Such as L7-0 R(1)',
  ordinal          INTEGER NOT NULL,
  j                INTEGER NOT NULL COMMENT 'The lower level',
  wavelength_a     DOUBLE PRECISION COMMENT 'At rest, in vacuum',
  f                DOUBLE PRECISION COMMENT 'Oscillator strength',
  gamma_per_s      DOUBLE PRECISION COMMENT 'Damping constant',
  PRIMARY KEY (line_list_sha256, line)
);

CREATE TABLE h2_level COMMENT 'A rotational level of the ground vibrational state' (
  line_list_sha256 VARCHAR NOT NULL REFERENCES line_list,
  j                INTEGER NOT NULL,
  ordinal          INTEGER NOT NULL,
  energy_k         DOUBLE PRECISION,
  weight           INTEGER NOT NULL COMMENT 'Statistical weight, nuclear spin included',
  PRIMARY KEY (line_list_sha256, j)
);

CREATE TABLE atomic_line COMMENT 'An interstellar line that is not H2' (
  line_list_sha256 VARCHAR NOT NULL REFERENCES line_list,
  ordinal          INTEGER NOT NULL,
  ion              VARCHAR NOT NULL,
  wavelength_a     DOUBLE PRECISION COMMENT 'At rest, in vacuum',
  f                DOUBLE PRECISION COMMENT 'Oscillator strength',
  gamma_per_s      DOUBLE PRECISION COMMENT 'Damping constant',
  PRIMARY KEY (line_list_sha256, ordinal)
);

CREATE TABLE airglow_line COMMENT 'A geocoronal emission line' (
  line_list_sha256 VARCHAR NOT NULL REFERENCES line_list,
  ordinal          INTEGER NOT NULL,
  ion              VARCHAR NOT NULL,
  wavelength_a     DOUBLE PRECISION,
  PRIMARY KEY (line_list_sha256, ordinal)
);

CREATE TABLE literature COMMENT 'Published molecular fractions to set a cloud against' (
  literature_sha256 VARCHAR PRIMARY KEY
);

CREATE TABLE literature_point COMMENT 'One published sightline' (
  literature_sha256 VARCHAR NOT NULL REFERENCES literature,
  ordinal           INTEGER NOT NULL,
  population        VARCHAR NOT NULL,
  sightline         VARCHAR NOT NULL,
  log_n_h_cm2       DOUBLE PRECISION,
  log_fraction      DOUBLE PRECISION,
  upper_limit       BOOLEAN NOT NULL,
  reference         VARCHAR NOT NULL,
  PRIMARY KEY (literature_sha256, ordinal)
);

CREATE TABLE literature_threshold COMMENT 'The total column at which a population turns molecular' (
  literature_sha256 VARCHAR NOT NULL REFERENCES literature,
  ordinal           INTEGER NOT NULL,
  population        VARCHAR NOT NULL,
  min_log_n_h_cm2   DOUBLE PRECISION,
  max_log_n_h_cm2   DOUBLE PRECISION,
  reference         VARCHAR NOT NULL,
  PRIMARY KEY (literature_sha256, ordinal)
);

-- A sightline's inputs ---------------------------------------------------------------------------

CREATE TABLE setting COMMENT 'The recipe as parsed, defaults included and paths left out' (
  sightline_id  INTEGER NOT NULL REFERENCES sightline,
  ordinal       INTEGER NOT NULL,
  setting_key   VARCHAR NOT NULL COMMENT 'Such as component.HVC.velocity',
  setting_value VARCHAR NOT NULL,
  PRIMARY KEY (sightline_id, ordinal)
);

CREATE TABLE input_file COMMENT 'A file that the recipe names' (
  sightline_id INTEGER NOT NULL REFERENCES sightline,
  input_key    VARCHAR NOT NULL COMMENT 'The recipe key and the place there, such as spectra.2',
  ordinal      INTEGER NOT NULL,
  blob_sha256  VARCHAR NOT NULL REFERENCES stored_blob,
  size_bytes   INTEGER NOT NULL,
  PRIMARY KEY (sightline_id, input_key)
);

-- A sightline's conclusions ----------------------------------------------------------------------

CREATE TABLE summary COMMENT 'The sightline as a whole' (
  sightline_id       INTEGER PRIMARY KEY REFERENCES sightline,
  name               VARCHAR NOT NULL,
  simulated          BOOLEAN NOT NULL COMMENT 'Whether any input was simulated',
  ra_deg             DOUBLE PRECISION COMMENT 'J2000',
  dec_deg            DOUBLE PRECISION COMMENT 'J2000',
  frame              VARCHAR NOT NULL COMMENT 'Of the velocities: heliocentric or lsr',
  redshift           DOUBLE PRECISION COMMENT 'What the velocities are measured about',
  lsr_correction_kms DOUBLE PRECISION COMMENT 'LSR less heliocentric velocity'
);

CREATE TABLE cloud COMMENT 'A velocity component of the recipe, analysed or not' (
  sightline_id        INTEGER NOT NULL REFERENCES sightline,
  component           VARCHAR NOT NULL,
  ordinal             INTEGER NOT NULL,
  entry               VARCHAR NOT NULL COMMENT 'not-fitted, spectra, widths or columns',
  velocity_kms        DOUBLE PRECISION COMMENT 'As the recipe gives it',
  fitted_velocity_kms DOUBLE PRECISION COMMENT 'Where the profile method fitted it',
  PRIMARY KEY (sightline_id, component)
);

CREATE TABLE result COMMENT 'A row of h2arc results; the percentiles are in the unit of the quantity' (
  sightline_id INTEGER NOT NULL REFERENCES sightline,
  component    VARCHAR NOT NULL COMMENT 'A name, or names joined by + for their sum',
  model        VARCHAR NOT NULL COMMENT 'independent, same, increasing, published or combined',
  quantity     VARCHAR NOT NULL
    COMMENT 'logN_* in log10 cm-2, b_* in km/s, T0* in K, n_H in cm-3, I_UV in Draine fields; lnB, f_H2',
  ordinal      INTEGER NOT NULL,
  status       VARCHAR NOT NULL
    COMMENT 'measured, upper-limit (read p95), lower-limit, range (p16 to p84) or not-measured',
  p2_5         DOUBLE PRECISION,
  p16          DOUBLE PRECISION,
  median       DOUBLE PRECISION,
  p84          DOUBLE PRECISION,
  p95          DOUBLE PRECISION,
  p97_5        DOUBLE PRECISION,
  multimodal   BOOLEAN NOT NULL,
  PRIMARY KEY (sightline_id, component, model, quantity)
);

CREATE TABLE claim COMMENT 'A published value beside the recomputed one' (
  sightline_id INTEGER NOT NULL REFERENCES sightline,
  claim        VARCHAR NOT NULL,
  ordinal      INTEGER NOT NULL,
  description  VARCHAR NOT NULL,
  source       VARCHAR NOT NULL COMMENT 'Where the publication says it',
  published    VARCHAR NOT NULL,
  recomputed   VARCHAR NOT NULL,
  verdict      VARCHAR NOT NULL COMMENT 'agrees, differs or not tested',
  reason       VARCHAR NOT NULL,
  basis        VARCHAR NOT NULL COMMENT 'What the recomputed value was computed from',
  PRIMARY KEY (sightline_id, claim)
);

CREATE TABLE notice COMMENT 'What whoever quotes a result should know' (
  sightline_id INTEGER NOT NULL REFERENCES sightline,
  ordinal      INTEGER NOT NULL,
  kind         VARCHAR NOT NULL COMMENT 'warning or assumption',
  stage        VARCHAR NOT NULL,
  component    VARCHAR NOT NULL COMMENT 'Empty for the whole sightline',
  message      VARCHAR NOT NULL,
  PRIMARY KEY (sightline_id, ordinal)
);

-- A sightline's analysis: spectra ----------------------------------------------------------------

CREATE TABLE analysis COMMENT 'The line data and the method of the analysis' (
  sightline_id     INTEGER PRIMARY KEY REFERENCES sightline,
  line_list_sha256 VARCHAR NOT NULL REFERENCES line_list,
  method           VARCHAR COMMENT 'widths or profile; NULL where no spectrum was measured'
);

CREATE TABLE numeric_array COMMENT 'What the columns named *_array refer to; little-endian, last index fastest' (
  sightline_id INTEGER NOT NULL REFERENCES sightline,
  ordinal      INTEGER NOT NULL,
  element_type VARCHAR NOT NULL COMMENT 'float64, float32 or int16',
  shape        VARCHAR NOT NULL COMMENT 'Such as 401,261',
  blob_sha256  VARCHAR NOT NULL REFERENCES stored_blob,
  PRIMARY KEY (sightline_id, ordinal)
);

CREATE TABLE observation COMMENT 'The spectra as read' (
  sightline_id INTEGER PRIMARY KEY REFERENCES sightline,
  instrument   VARCHAR NOT NULL,
  rest_factor  DOUBLE PRECISION COMMENT 'Observed over rest wavelength at zero velocity'
);

CREATE TABLE segment COMMENT 'A detector segment or spectrum file; a pixel with no data is NaN' (
  sightline_id       INTEGER NOT NULL REFERENCES observation,
  segment            VARCHAR NOT NULL,
  ordinal            INTEGER NOT NULL,
  input_key          VARCHAR NOT NULL COMMENT 'Its row of input_file',
  flux_unit          VARCHAR NOT NULL,
  resolution_kms     DOUBLE PRECISION COMMENT 'Full width at half maximum',
  wavelength_a_array INTEGER NOT NULL COMMENT 'Pixel centres: vacuum, heliocentric',
  flux_array         INTEGER NOT NULL,
  error_array        INTEGER NOT NULL,
  PRIMARY KEY (sightline_id, segment)
);

CREATE TABLE mask COMMENT 'Pixels kept out of the continuum or profile fit' (
  sightline_id INTEGER NOT NULL REFERENCES sightline,
  ordinal      INTEGER NOT NULL,
  segment      VARCHAR NOT NULL,
  min_a        DOUBLE PRECISION,
  max_a        DOUBLE PRECISION,
  kind         VARCHAR NOT NULL COMMENT 'h2, atomic, airglow, gap, unexplained or recipe',
  label        VARCHAR NOT NULL,
  PRIMARY KEY (sightline_id, ordinal)
);

CREATE TABLE calibration COMMENT 'What was measured of a region of a segment, and applied there' (
  sightline_id     INTEGER NOT NULL REFERENCES sightline,
  ordinal          INTEGER NOT NULL,
  segment          VARCHAR NOT NULL,
  min_a            DOUBLE PRECISION,
  max_a            DOUBLE PRECISION,
  offset_kms       DOUBLE PRECISION COMMENT 'Observed less expected velocity',
  offset_error_kms DOUBLE PRECISION,
  offset_lines     INTEGER NOT NULL COMMENT 'How many lines gave the offset',
  noise_factor     DOUBLE PRECISION COMMENT 'What the errors were multiplied by',
  PRIMARY KEY (sightline_id, ordinal)
);

CREATE TABLE continuum_fit COMMENT 'A local continuum over consecutive pixels, in the flux unit of its segment' (
  sightline_id INTEGER NOT NULL REFERENCES sightline,
  ordinal      INTEGER NOT NULL,
  segment      VARCHAR NOT NULL,
  first_pixel  INTEGER NOT NULL COMMENT 'Counted from 0',
  mean_array   INTEGER NOT NULL,
  sigma_array  INTEGER NOT NULL,
  amplitude    DOUBLE PRECISION COMMENT 'The standard deviation of the prior',
  scale_a      DOUBLE PRECISION COMMENT 'The length scale of the prior',
  PRIMARY KEY (sightline_id, ordinal)
);

CREATE TABLE profile_window COMMENT 'The best-fitting profile over consecutive pixels' (
  sightline_id       INTEGER NOT NULL REFERENCES sightline,
  ordinal            INTEGER NOT NULL,
  segment            VARCHAR NOT NULL,
  first_pixel        INTEGER NOT NULL COMMENT 'Counted from 0',
  model_array        INTEGER NOT NULL COMMENT 'Continuum times absorption',
  residual_array     INTEGER NOT NULL COMMENT 'Data less model, over the scaled error',
  chi_square         DOUBLE PRECISION,
  degrees_of_freedom DOUBLE PRECISION,
  PRIMARY KEY (sightline_id, ordinal)
);

CREATE TABLE velocity_search COMMENT 'The significance of H2 absorption, all lines combined, against velocity' (
  sightline_id       INTEGER PRIMARY KEY REFERENCES sightline,
  velocity_min_kms   DOUBLE PRECISION,
  velocity_step_kms  DOUBLE PRECISION,
  velocity_count     INTEGER NOT NULL,
  significance_array INTEGER NOT NULL
);

CREATE TABLE search_peak COMMENT 'A peak of the search, with the reason for taking or rejecting it' (
  sightline_id INTEGER NOT NULL REFERENCES velocity_search,
  ordinal      INTEGER NOT NULL,
  velocity_kms DOUBLE PRECISION,
  significance DOUBLE PRECISION,
  accepted     BOOLEAN NOT NULL,
  reason       VARCHAR NOT NULL,
  PRIMARY KEY (sightline_id, ordinal)
);

-- A sightline's analysis: widths -----------------------------------------------------------------

CREATE TABLE component COMMENT 'A cloud that was analysed' (
  sightline_id INTEGER NOT NULL REFERENCES sightline,
  component    VARCHAR NOT NULL,
  ordinal      INTEGER NOT NULL,
  PRIMARY KEY (sightline_id, component)
);

CREATE TABLE line_width COMMENT 'The fate of one line' (
  sightline_id      INTEGER NOT NULL,
  component         VARCHAR NOT NULL,
  line              VARCHAR NOT NULL,
  ordinal           INTEGER NOT NULL,
  j                 INTEGER NOT NULL,
  used              BOOLEAN NOT NULL COMMENT 'Whether it entered the likelihood',
  reason            VARCHAR NOT NULL,
  width_ma          DOUBLE PRECISION COMMENT 'Rest-frame equivalent width: the mean of the segments used',
  width_error_ma    DOUBLE PRECISION,
  chi_square        DOUBLE PRECISION COMMENT 'Of the segments used, about their mean',
  segments_disagree BOOLEAN NOT NULL,
  PRIMARY KEY (sightline_id, component, line),
  FOREIGN KEY (sightline_id, component) REFERENCES component
);

CREATE TABLE segment_width COMMENT 'One line in one segment, or one row of a table of widths' (
  sightline_id          INTEGER NOT NULL,
  component             VARCHAR NOT NULL,
  line                  VARCHAR NOT NULL,
  segment               VARCHAR NOT NULL,
  ordinal               INTEGER NOT NULL,
  technique             VARCHAR NOT NULL COMMENT 'integration, gaussian-fit, table, profile or none',
  used                  BOOLEAN NOT NULL,
  reason                VARCHAR NOT NULL,
  width_ma              DOUBLE PRECISION COMMENT 'Rest-frame equivalent width',
  width_error_ma        DOUBLE PRECISION,
  noise_error_ma        DOUBLE PRECISION COMMENT 'The part of the error due to the pixels',
  continuum_error_ma    DOUBLE PRECISION COMMENT 'The part due to the continuum',
  window_min_a          DOUBLE PRECISION,
  window_max_a          DOUBLE PRECISION,
  continuum_first_pixel INTEGER COMMENT 'Names the row of continuum_fit that was used',
  PRIMARY KEY (sightline_id, component, line, segment),
  FOREIGN KEY (sightline_id, component, line) REFERENCES line_width
);

CREATE TABLE width_gaussian COMMENT 'A term of a simultaneous fit; that of the line itself comes first' (
  sightline_id INTEGER NOT NULL,
  ordinal      INTEGER NOT NULL,
  component    VARCHAR NOT NULL,
  line         VARCHAR NOT NULL,
  segment      VARCHAR NOT NULL,
  label        VARCHAR NOT NULL,
  centre_a     DOUBLE PRECISION,
  sigma_a      DOUBLE PRECISION,
  depth        DOUBLE PRECISION COMMENT 'As a share of the continuum',
  PRIMARY KEY (sightline_id, ordinal),
  FOREIGN KEY (sightline_id, component, line, segment) REFERENCES segment_width
);

-- A sightline's analysis: likelihoods and posteriors ---------------------------------------------

CREATE TABLE level_likelihood COMMENT 'What the data say of one rotational level' (
  sightline_id         INTEGER NOT NULL,
  component            VARCHAR NOT NULL,
  j                    INTEGER NOT NULL,
  ordinal              INTEGER NOT NULL,
  line_count           INTEGER NOT NULL COMMENT 'With no lines the grid is flat',
  delta_chi_square     DOUBLE PRECISION COMMENT 'By how much the best cell beats a zero column',
  log_n_min_cm2        DOUBLE PRECISION,
  log_n_step           DOUBLE PRECISION,
  log_n_count          INTEGER NOT NULL,
  b_min_kms            DOUBLE PRECISION,
  b_step_kms           DOUBLE PRECISION,
  b_count              INTEGER NOT NULL,
  log_likelihood_array INTEGER NOT NULL COMMENT 'Natural log, less its peak: [log N][b]',
  PRIMARY KEY (sightline_id, component, j),
  FOREIGN KEY (sightline_id, component) REFERENCES component
);

CREATE TABLE model_posterior COMMENT 'All levels under one Doppler model' (
  sightline_id        INTEGER NOT NULL,
  component           VARCHAR NOT NULL,
  model               VARCHAR NOT NULL,
  ordinal             INTEGER NOT NULL,
  log_bayes_factor    DOUBLE PRECISION COMMENT 'Natural log, against the independent model',
  total_log_n_min_cm2 DOUBLE PRECISION,
  total_log_n_step    DOUBLE PRECISION,
  total_log_n_count   INTEGER,
  total_mass_array    INTEGER COMMENT 'The distribution of the summed column',
  PRIMARY KEY (sightline_id, component, model),
  FOREIGN KEY (sightline_id, component) REFERENCES component
);

CREATE TABLE level_posterior COMMENT 'One level under one Doppler model' (
  sightline_id            INTEGER NOT NULL,
  component               VARCHAR NOT NULL,
  model                   VARCHAR NOT NULL,
  j                       INTEGER NOT NULL,
  ordinal                 INTEGER NOT NULL,
  log_weight_over_b_array INTEGER NOT NULL COMMENT 'Add to each row of the log likelihood for the log posterior',
  log_n_min_cm2           DOUBLE PRECISION,
  log_n_step              DOUBLE PRECISION,
  log_n_count             INTEGER NOT NULL,
  log_n_mass_array        INTEGER NOT NULL,
  b_min_kms               DOUBLE PRECISION,
  b_step_kms              DOUBLE PRECISION,
  b_count                 INTEGER NOT NULL,
  b_mass_array            INTEGER NOT NULL,
  clear_of_floor          BOOLEAN NOT NULL COMMENT 'Whether the two-sigma region avoids the lowest column',
  beats_zero              BOOLEAN NOT NULL COMMENT 'Whether the best cell beats a zero column by 9 in chi-square',
  drawn_log_n_cells_array INTEGER NOT NULL COMMENT 'Cell indices; element i of every level is one joint draw',
  drawn_b_cells_array     INTEGER NOT NULL,
  PRIMARY KEY (sightline_id, component, model, j),
  FOREIGN KEY (sightline_id, component, model) REFERENCES model_posterior
);

CREATE TABLE curve_of_growth COMMENT 'At the most probable cell of the posterior of a level' (
  sightline_id            INTEGER NOT NULL,
  component               VARCHAR NOT NULL,
  model                   VARCHAR NOT NULL,
  j                       INTEGER NOT NULL,
  ordinal                 INTEGER NOT NULL,
  log_n_cm2               DOUBLE PRECISION,
  b_kms                   DOUBLE PRECISION,
  log_strength_min        DOUBLE PRECISION COMMENT 'Of N f lambda, in cm-2 Angstrom',
  log_strength_step       DOUBLE PRECISION,
  log_strength_count      INTEGER NOT NULL,
  log_reduced_width_array INTEGER NOT NULL COMMENT 'Of W / lambda',
  PRIMARY KEY (sightline_id, component, model, j),
  FOREIGN KEY (sightline_id, component) REFERENCES component
);

CREATE TABLE predicted_width COMMENT 'The equivalent width of a line on a curve of growth' (
  sightline_id INTEGER NOT NULL,
  ordinal      INTEGER NOT NULL,
  component    VARCHAR NOT NULL,
  model        VARCHAR NOT NULL,
  j            INTEGER NOT NULL,
  line         VARCHAR NOT NULL,
  width_ma     DOUBLE PRECISION,
  PRIMARY KEY (sightline_id, ordinal),
  FOREIGN KEY (sightline_id, component, model, j) REFERENCES curve_of_growth
);

-- A sightline's analysis: interpretation ---------------------------------------------------------

CREATE TABLE hydrogen COMMENT 'Atomic hydrogen and the molecular fraction' (
  sightline_id      INTEGER NOT NULL,
  component         VARCHAR NOT NULL,
  ordinal           INTEGER NOT NULL,
  min_log_n_hi_cm2  DOUBLE PRECISION,
  max_log_n_hi_cm2  DOUBLE PRECISION,
  log_n_h2_cm2      DOUBLE PRECISION,
  h2_model          VARCHAR NOT NULL COMMENT 'The model that gave the molecular column',
  h2_status         VARCHAR NOT NULL,
  min_log_n_h_cm2   DOUBLE PRECISION COMMENT 'N(HI) + 2 N(H2)',
  max_log_n_h_cm2   DOUBLE PRECISION,
  min_fraction      DOUBLE PRECISION,
  max_fraction      DOUBLE PRECISION,
  literature_sha256 VARCHAR NOT NULL REFERENCES literature,
  PRIMARY KEY (sightline_id, component),
  FOREIGN KEY (sightline_id, component) REFERENCES component
);

CREATE TABLE hydrogen_estimate COMMENT 'One estimate of N(HI)' (
  sightline_id     INTEGER NOT NULL,
  ordinal          INTEGER NOT NULL,
  component        VARCHAR NOT NULL,
  source           VARCHAR NOT NULL COMMENT 'emission, oxygen or given',
  min_log_n_hi_cm2 DOUBLE PRECISION,
  max_log_n_hi_cm2 DOUBLE PRECISION,
  basis            VARCHAR NOT NULL,
  PRIMARY KEY (sightline_id, ordinal),
  FOREIGN KEY (sightline_id, component) REFERENCES hydrogen
);

CREATE TABLE hydrogen_emission COMMENT 'A 21 cm profile, and the range that was integrated' (
  sightline_id           INTEGER NOT NULL,
  component              VARCHAR NOT NULL,
  ordinal                INTEGER NOT NULL,
  survey                 VARCHAR NOT NULL,
  lsr_velocity_kms_array INTEGER NOT NULL,
  brightness_k_array     INTEGER NOT NULL,
  min_lsr_kms            DOUBLE PRECISION,
  max_lsr_kms            DOUBLE PRECISION,
  PRIMARY KEY (sightline_id, component),
  FOREIGN KEY (sightline_id, component) REFERENCES hydrogen
);

CREATE TABLE cloudy COMMENT 'A comparison with Cloudy models, on a fine grid [log n_H][log I_UV/n_H][T]' (
  sightline_id                INTEGER NOT NULL,
  component                   VARCHAR NOT NULL,
  ordinal                     INTEGER NOT NULL,
  description                 VARCHAR NOT NULL,
  log_density_min_cm3         DOUBLE PRECISION,
  log_density_step            DOUBLE PRECISION,
  log_density_count           INTEGER NOT NULL,
  log_field_per_density_min   DOUBLE PRECISION COMMENT 'In Draine fields per cm-3',
  log_field_per_density_step  DOUBLE PRECISION,
  log_field_per_density_count INTEGER NOT NULL,
  temperature_min_k           DOUBLE PRECISION,
  temperature_step_k          DOUBLE PRECISION,
  temperature_count           INTEGER NOT NULL,
  log_n_hi_cm2_array          INTEGER NOT NULL,
  PRIMARY KEY (sightline_id, component),
  FOREIGN KEY (sightline_id, component) REFERENCES component
);

CREATE TABLE cloudy_level COMMENT 'The column of one level on the fine grid' (
  sightline_id    INTEGER NOT NULL,
  component       VARCHAR NOT NULL,
  j               INTEGER NOT NULL,
  ordinal         INTEGER NOT NULL,
  log_n_cm2_array INTEGER NOT NULL,
  PRIMARY KEY (sightline_id, component, j),
  FOREIGN KEY (sightline_id, component) REFERENCES cloudy
);

CREATE TABLE cloudy_node COMMENT 'One Cloudy model of the coarse grid' (
  sightline_id          INTEGER NOT NULL,
  component             VARCHAR NOT NULL,
  node                  INTEGER NOT NULL,
  ordinal               INTEGER NOT NULL,
  log_density_cm3       DOUBLE PRECISION,
  log_field_per_density DOUBLE PRECISION COMMENT 'In Draine fields per cm-3',
  temperature_k         DOUBLE PRECISION,
  log_n_hi_cm2          DOUBLE PRECISION,
  PRIMARY KEY (sightline_id, component, node),
  FOREIGN KEY (sightline_id, component) REFERENCES cloudy
);

CREATE TABLE cloudy_node_level COMMENT 'The column of one level in one Cloudy model' (
  sightline_id INTEGER NOT NULL,
  component    VARCHAR NOT NULL,
  node         INTEGER NOT NULL,
  j            INTEGER NOT NULL,
  ordinal      INTEGER NOT NULL,
  log_n_cm2    DOUBLE PRECISION,
  PRIMARY KEY (sightline_id, component, node, j),
  FOREIGN KEY (sightline_id, component, node) REFERENCES cloudy_node
);

CREATE TABLE cloudy_posterior COMMENT 'The posterior over the fine grid for one model, and its marginals' (
  sightline_id           INTEGER NOT NULL,
  component              VARCHAR NOT NULL,
  model                  VARCHAR NOT NULL,
  ordinal                INTEGER NOT NULL,
  mass_array             INTEGER NOT NULL,
  log_density_min_cm3    DOUBLE PRECISION,
  log_density_step       DOUBLE PRECISION,
  log_density_count      INTEGER NOT NULL,
  log_density_mass_array INTEGER NOT NULL,
  log_field_min_draine   DOUBLE PRECISION,
  log_field_step         DOUBLE PRECISION,
  log_field_count        INTEGER NOT NULL,
  log_field_mass_array   INTEGER NOT NULL,
  density_by_field_array INTEGER NOT NULL COMMENT 'Mass over [log n_H][log I_UV]',
  PRIMARY KEY (sightline_id, component, model),
  FOREIGN KEY (sightline_id, component) REFERENCES cloudy
);

CREATE TABLE kinematics COMMENT 'The Galactocentric motions that match the LSR velocity' (
  sightline_id      INTEGER NOT NULL,
  component         VARCHAR NOT NULL,
  ordinal           INTEGER NOT NULL,
  longitude_deg     DOUBLE PRECISION,
  latitude_deg      DOUBLE PRECISION,
  lsr_velocity_kms  DOUBLE PRECISION,
  solar_radius_kpc  DOUBLE PRECISION,
  solar_speed_kms   DOUBLE PRECISION,
  distance_min_kpc  DOUBLE PRECISION,
  distance_step_kpc DOUBLE PRECISION,
  distance_count    INTEGER NOT NULL,
  vertical_min_kms  DOUBLE PRECISION,
  vertical_step_kms DOUBLE PRECISION,
  vertical_count    INTEGER NOT NULL,
  PRIMARY KEY (sightline_id, component),
  FOREIGN KEY (sightline_id, component) REFERENCES component
);

CREATE TABLE kinematics_panel COMMENT 'The solutions at one radial velocity' (
  sightline_id       INTEGER NOT NULL,
  component          VARCHAR NOT NULL,
  panel              INTEGER NOT NULL,
  ordinal            INTEGER NOT NULL,
  radial_kms         DOUBLE PRECISION COMMENT 'Positive outward',
  rotation_kms_array INTEGER NOT NULL COMMENT 'V_phi over [distance][V_z]',
  PRIMARY KEY (sightline_id, component, panel),
  FOREIGN KEY (sightline_id, component) REFERENCES kinematics
);

CREATE TABLE kinematics_lag COMMENT 'V_z against distance, where V_phi falls with height by this lag' (
  sightline_id       INTEGER NOT NULL,
  ordinal            INTEGER NOT NULL,
  component          VARCHAR NOT NULL,
  panel              INTEGER NOT NULL,
  lag_kms_per_kpc    DOUBLE PRECISION,
  vertical_kms_array INTEGER NOT NULL,
  PRIMARY KEY (sightline_id, ordinal),
  FOREIGN KEY (sightline_id, component, panel) REFERENCES kinematics_panel
);

CREATE TABLE kinematics_landmark COMMENT 'An object at a known distance, in Galactic coordinates' (
  sightline_id  INTEGER NOT NULL,
  ordinal       INTEGER NOT NULL,
  component     VARCHAR NOT NULL,
  name          VARCHAR NOT NULL,
  role          VARCHAR NOT NULL COMMENT 'host or distance-bound',
  longitude_deg DOUBLE PRECISION,
  latitude_deg  DOUBLE PRECISION,
  distance_kpc  DOUBLE PRECISION,
  PRIMARY KEY (sightline_id, ordinal),
  FOREIGN KEY (sightline_id, component) REFERENCES kinematics
);

CREATE TABLE kinematics_figure COMMENT 'A single value, such as a separation, with its 68 % interval' (
  sightline_id INTEGER NOT NULL,
  ordinal      INTEGER NOT NULL,
  component    VARCHAR NOT NULL,
  figure       VARCHAR NOT NULL,
  description  VARCHAR NOT NULL,
  amount       DOUBLE PRECISION,
  min_amount   DOUBLE PRECISION,
  max_amount   DOUBLE PRECISION,
  unit         VARCHAR NOT NULL,
  PRIMARY KEY (sightline_id, ordinal),
  FOREIGN KEY (sightline_id, component) REFERENCES kinematics
);

-- For people at an SQL prompt --------------------------------------------------------------------

CREATE VIEW version_result COMMENT 'The results by version and sightline name' AS
SELECT v.version, v.sightline, r.component, r.model, r.quantity, r.p16, r.median, r.p84, r.p95,
       r.status, r.multimodal, s.simulated
FROM version_sightline v
JOIN summary s ON s.sightline_id = v.sightline_id
JOIN result r ON r.sightline_id = v.sightline_id;
