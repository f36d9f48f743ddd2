package org.h2arc.store;

import static org.h2arc.migrations.jooq.Tables.AIRGLOW_LINE;
import static org.h2arc.migrations.jooq.Tables.ANALYSIS;
import static org.h2arc.migrations.jooq.Tables.ARCHIVE_VERSION;
import static org.h2arc.migrations.jooq.Tables.ATOMIC_LINE;
import static org.h2arc.migrations.jooq.Tables.CALIBRATION;
import static org.h2arc.migrations.jooq.Tables.CLAIM;
import static org.h2arc.migrations.jooq.Tables.CLOUD;
import static org.h2arc.migrations.jooq.Tables.CLOUDY;
import static org.h2arc.migrations.jooq.Tables.CLOUDY_LEVEL;
import static org.h2arc.migrations.jooq.Tables.CLOUDY_NODE;
import static org.h2arc.migrations.jooq.Tables.CLOUDY_NODE_LEVEL;
import static org.h2arc.migrations.jooq.Tables.CLOUDY_POSTERIOR;
import static org.h2arc.migrations.jooq.Tables.CLOUDY_PREDICTION;
import static org.h2arc.migrations.jooq.Tables.CLOUD_STRUCTURE;
import static org.h2arc.migrations.jooq.Tables.COMPONENT;
import static org.h2arc.migrations.jooq.Tables.CONTINUUM_FIT;
import static org.h2arc.migrations.jooq.Tables.CURVE_OF_GROWTH;
import static org.h2arc.migrations.jooq.Tables.DETECTION_TEST;
import static org.h2arc.migrations.jooq.Tables.H2_LEVEL;
import static org.h2arc.migrations.jooq.Tables.H2_TRANSITION;
import static org.h2arc.migrations.jooq.Tables.HYDROGEN;
import static org.h2arc.migrations.jooq.Tables.HYDROGEN_EMISSION;
import static org.h2arc.migrations.jooq.Tables.HYDROGEN_ESTIMATE;
import static org.h2arc.migrations.jooq.Tables.INPUT_FILE;
import static org.h2arc.migrations.jooq.Tables.INPUT_READING;
import static org.h2arc.migrations.jooq.Tables.KINEMATICS;
import static org.h2arc.migrations.jooq.Tables.KINEMATICS_FIGURE;
import static org.h2arc.migrations.jooq.Tables.KINEMATICS_LAG;
import static org.h2arc.migrations.jooq.Tables.KINEMATICS_LANDMARK;
import static org.h2arc.migrations.jooq.Tables.KINEMATICS_PANEL;
import static org.h2arc.migrations.jooq.Tables.LEVEL_LIKELIHOOD;
import static org.h2arc.migrations.jooq.Tables.LEVEL_POSTERIOR;
import static org.h2arc.migrations.jooq.Tables.LINE_LIST;
import static org.h2arc.migrations.jooq.Tables.LINE_WIDTH;
import static org.h2arc.migrations.jooq.Tables.LITERATURE;
import static org.h2arc.migrations.jooq.Tables.LITERATURE_POINT;
import static org.h2arc.migrations.jooq.Tables.LITERATURE_THRESHOLD;
import static org.h2arc.migrations.jooq.Tables.MASK;
import static org.h2arc.migrations.jooq.Tables.METHOD_REVISION;
import static org.h2arc.migrations.jooq.Tables.MODEL_POSTERIOR;
import static org.h2arc.migrations.jooq.Tables.NOTICE;
import static org.h2arc.migrations.jooq.Tables.NUMERIC_ARRAY;
import static org.h2arc.migrations.jooq.Tables.OBSERVATION;
import static org.h2arc.migrations.jooq.Tables.PART_LEVEL;
import static org.h2arc.migrations.jooq.Tables.PREDICTED_WIDTH;
import static org.h2arc.migrations.jooq.Tables.PROFILE_WINDOW;
import static org.h2arc.migrations.jooq.Tables.RESULT;
import static org.h2arc.migrations.jooq.Tables.SEARCH_PEAK;
import static org.h2arc.migrations.jooq.Tables.SEGMENT;
import static org.h2arc.migrations.jooq.Tables.SEGMENT_WIDTH;
import static org.h2arc.migrations.jooq.Tables.SETTING;
import static org.h2arc.migrations.jooq.Tables.SIGHTLINE;
import static org.h2arc.migrations.jooq.Tables.SPECIES_COLUMN;
import static org.h2arc.migrations.jooq.Tables.SPECIES_LINE;
import static org.h2arc.migrations.jooq.Tables.STRUCTURE_PART;
import static org.h2arc.migrations.jooq.Tables.SUMMARY;
import static org.h2arc.migrations.jooq.Tables.VARIATION;
import static org.h2arc.migrations.jooq.Tables.VARIATION_RESULT;
import static org.h2arc.migrations.jooq.Tables.VARIATION_VERDICT;
import static org.h2arc.migrations.jooq.Tables.VELOCITY_SEARCH;
import static org.h2arc.migrations.jooq.Tables.VERSION_FAILURE;
import static org.h2arc.migrations.jooq.Tables.VERSION_FILE;
import static org.h2arc.migrations.jooq.Tables.VERSION_SIGHTLINE;
import static org.h2arc.migrations.jooq.Tables.WIDTH_GAUSSIAN;

import java.util.List;
import org.jooq.Table;

/**
 * A group of tables whose rows are written, read and hashed together. Parents come before their
 * children.
 */
enum Part {
  CATALOGUE(ARCHIVE_VERSION, SIGHTLINE, VERSION_SIGHTLINE, VERSION_FILE, VERSION_FAILURE),
  LINES(LINE_LIST, H2_TRANSITION, H2_LEVEL, ATOMIC_LINE, AIRGLOW_LINE),
  PUBLICATIONS(LITERATURE, LITERATURE_POINT, LITERATURE_THRESHOLD),
  INPUTS(SETTING, INPUT_FILE),
  CONCLUSIONS(SUMMARY, CLOUD, RESULT, CLAIM, NOTICE),
  STAGES(
      ANALYSIS,
      METHOD_REVISION,
      INPUT_READING,
      NUMERIC_ARRAY,
      OBSERVATION,
      SEGMENT,
      MASK,
      CALIBRATION,
      CONTINUUM_FIT,
      PROFILE_WINDOW,
      VELOCITY_SEARCH,
      SEARCH_PEAK,
      COMPONENT,
      LINE_WIDTH,
      SEGMENT_WIDTH,
      WIDTH_GAUSSIAN,
      LEVEL_LIKELIHOOD,
      MODEL_POSTERIOR,
      LEVEL_POSTERIOR,
      CURVE_OF_GROWTH,
      PREDICTED_WIDTH,
      HYDROGEN,
      HYDROGEN_ESTIMATE,
      HYDROGEN_EMISSION,
      CLOUDY,
      CLOUDY_LEVEL,
      CLOUDY_NODE,
      CLOUDY_NODE_LEVEL,
      CLOUDY_POSTERIOR,
      CLOUDY_PREDICTION,
      KINEMATICS,
      KINEMATICS_PANEL,
      KINEMATICS_LAG,
      KINEMATICS_LANDMARK,
      KINEMATICS_FIGURE,
      DETECTION_TEST,
      CLOUD_STRUCTURE,
      STRUCTURE_PART,
      PART_LEVEL,
      SPECIES_COLUMN,
      SPECIES_LINE,
      VARIATION,
      VARIATION_RESULT,
      VARIATION_VERDICT);

  @SuppressWarnings("ImmutableEnumChecker") // an unmodifiable list of constants
  private final List<Table<?>> tables;

  Part(Table<?>... tables) {
    this.tables = List.of(tables);
  }

  List<Table<?>> tables() {
    return tables;
  }

  /**
   * Whether each table's first column names the sightline or list that owns the row. That column is
   * filled on insertion and enters no hash. The catalogue is the archive's own.
   */
  boolean hasOwner() {
    return this != CATALOGUE;
  }
}
