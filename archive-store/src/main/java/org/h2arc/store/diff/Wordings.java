package org.h2arc.store.diff;

import static org.h2arc.migrations.jooq.Tables.AIRGLOW_LINE;
import static org.h2arc.migrations.jooq.Tables.ANALYSIS;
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
import static org.h2arc.migrations.jooq.Tables.LINE_WIDTH;
import static org.h2arc.migrations.jooq.Tables.LITERATURE;
import static org.h2arc.migrations.jooq.Tables.LITERATURE_POINT;
import static org.h2arc.migrations.jooq.Tables.LITERATURE_THRESHOLD;
import static org.h2arc.migrations.jooq.Tables.MASK;
import static org.h2arc.migrations.jooq.Tables.METHOD_REVISION;
import static org.h2arc.migrations.jooq.Tables.MODEL_POSTERIOR;
import static org.h2arc.migrations.jooq.Tables.NOTICE;
import static org.h2arc.migrations.jooq.Tables.OBSERVATION;
import static org.h2arc.migrations.jooq.Tables.PART_LEVEL;
import static org.h2arc.migrations.jooq.Tables.PREDICTED_WIDTH;
import static org.h2arc.migrations.jooq.Tables.PROFILE_WINDOW;
import static org.h2arc.migrations.jooq.Tables.RESULT;
import static org.h2arc.migrations.jooq.Tables.SEARCH_PEAK;
import static org.h2arc.migrations.jooq.Tables.SEGMENT;
import static org.h2arc.migrations.jooq.Tables.SEGMENT_WIDTH;
import static org.h2arc.migrations.jooq.Tables.SETTING;
import static org.h2arc.migrations.jooq.Tables.SPECIES_COLUMN;
import static org.h2arc.migrations.jooq.Tables.SPECIES_LINE;
import static org.h2arc.migrations.jooq.Tables.STRUCTURE_PART;
import static org.h2arc.migrations.jooq.Tables.SUMMARY;
import static org.h2arc.migrations.jooq.Tables.VARIATION;
import static org.h2arc.migrations.jooq.Tables.VARIATION_RESULT;
import static org.h2arc.migrations.jooq.Tables.VARIATION_VERDICT;
import static org.h2arc.migrations.jooq.Tables.VELOCITY_SEARCH;
import static org.h2arc.migrations.jooq.Tables.WIDTH_GAUSSIAN;
import static org.h2arc.store.diff.Change.Section.DERIVED;
import static org.h2arc.store.diff.Change.Section.DETAILS;
import static org.h2arc.store.diff.Change.Section.INPUTS;
import static org.h2arc.store.diff.Change.Section.NOTES;
import static org.h2arc.store.diff.Change.Section.POSTERIORS;
import static org.h2arc.store.diff.Change.Section.SELECTION;
import static org.h2arc.store.diff.Change.Section.WIDTHS;

import java.util.HashMap;
import java.util.Map;
import org.h2arc.store.diff.Change.Section;
import org.h2arc.store.model.Stage;
import org.jooq.Table;

/** The wording of each table. One that is missing here is still compared, under its own name. */
final class Wordings {
  /** How far a mask or a peak may move and still be the same one. */
  private static final double MASK_REACH_A = 2;

  private static final double PEAK_REACH_KMS = 10;

  private static final Map<Table<?>, Wording> BY_TABLE = new HashMap<>();

  static {
    put(
        SETTING,
        of("setting", INPUTS, Stage.INPUT).by(SETTING.SETTING_KEY).saying(InputWords::setting));
    put(INPUT_FILE, of("file", INPUTS, Stage.INPUT).saying(InputWords::file));
    put(H2_TRANSITION, of("line data", INPUTS, Stage.INPUT));
    put(H2_LEVEL, of("rotational level", INPUTS, Stage.INPUT));
    put(
        ATOMIC_LINE,
        of("line data", INPUTS, Stage.INPUT)
            .by(ATOMIC_LINE.ION, ATOMIC_LINE.WAVELENGTH_A)
            .counted());
    put(
        AIRGLOW_LINE,
        of("airglow", INPUTS, Stage.INPUT)
            .by(AIRGLOW_LINE.ION, AIRGLOW_LINE.WAVELENGTH_A)
            .counted());
    put(ANALYSIS, of("analysis", DETAILS, Stage.INPUT));
    put(METHOD_REVISION, of("revision of", DETAILS, Stage.INPUT).by(METHOD_REVISION.METHOD));
    put(
        INPUT_READING,
        of("reading of", DETAILS, Stage.INPUT).by(INPUT_READING.INPUT_KEY, INPUT_READING.ASPECT));
    put(SUMMARY, of("sightline", INPUTS, Stage.SPECTRUM).saying(InputWords::summary));
    put(CLOUD, of("component", INPUTS, Stage.INPUT).saying(InputWords::cloud));
    put(COMPONENT, of("analysis", DETAILS, Stage.INPUT));

    put(OBSERVATION, of("observation", INPUTS, Stage.SPECTRUM));
    put(SEGMENT, of("segment", INPUTS, Stage.SPECTRUM).saying(SpectralWords::segment));
    put(VELOCITY_SEARCH, of("search curve", WIDTHS, Stage.SEARCH).saying(SpectralWords::search));
    put(
        SEARCH_PEAK,
        of("search peak", WIDTHS, Stage.SEARCH)
            .near(SEARCH_PEAK.VELOCITY_KMS, PEAK_REACH_KMS)
            .saying(SpectralWords::peak));
    put(
        MASK,
        of("mask", SELECTION, Stage.MASK)
            .by(MASK.SEGMENT, MASK.KIND, MASK.LABEL)
            .near(MASK.MIN_A, MASK_REACH_A)
            .saying(SpectralWords::mask));
    put(
        CALIBRATION,
        of("calibration of", WIDTHS, Stage.CONTINUUM)
            .by(CALIBRATION.SEGMENT)
            .near(CALIBRATION.MIN_A, MASK_REACH_A)
            .saying(SpectralWords::calibration));
    put(
        CONTINUUM_FIT,
        of("continuum of", WIDTHS, Stage.CONTINUUM)
            .by(CONTINUUM_FIT.SEGMENT, CONTINUUM_FIT.FIRST_PIXEL)
            .saying(SpectralWords::continuum));
    put(
        PROFILE_WINDOW,
        of("profile of", WIDTHS, Stage.PROFILE)
            .by(PROFILE_WINDOW.SEGMENT, PROFILE_WINDOW.FIRST_PIXEL)
            .saying(SpectralWords::window));

    put(CLOUD_STRUCTURE, of("structure of", WIDTHS, Stage.PROFILE));
    put(STRUCTURE_PART, of("sub-component", WIDTHS, Stage.PROFILE));
    put(PART_LEVEL, of("levels of sub-components", WIDTHS, Stage.PROFILE).counted());

    put(LINE_WIDTH, of("fit of lines", WIDTHS, Stage.WIDTH).saying(WidthWords::line).counted());
    put(
        SEGMENT_WIDTH,
        of("measurement of lines", WIDTHS, Stage.WIDTH).saying(WidthWords::segment).counted());
    put(
        WIDTH_GAUSSIAN,
        of("Gaussian fits", WIDTHS, Stage.WIDTH).by(WIDTH_GAUSSIAN.LABEL).counted());
    put(
        LEVEL_LIKELIHOOD,
        of("likelihood", WIDTHS, Stage.LIKELIHOOD).saying(WidthWords::likelihood));
    put(DETECTION_TEST, of("detection test", DETAILS, Stage.LIKELIHOOD));
    put(MODEL_POSTERIOR, of("joint posteriors", POSTERIORS, Stage.POSTERIOR).counted());
    put(LEVEL_POSTERIOR, of("posterior grids", POSTERIORS, Stage.POSTERIOR).counted());
    put(CURVE_OF_GROWTH, of("curves of growth", POSTERIORS, Stage.POSTERIOR).counted());
    put(
        PREDICTED_WIDTH,
        of("predicted widths", POSTERIORS, Stage.POSTERIOR).by(PREDICTED_WIDTH.LINE).counted());

    put(SPECIES_COLUMN, of("posteriors of other species", POSTERIORS, Stage.PROFILE).counted());
    put(
        SPECIES_LINE,
        of("lines of other species", WIDTHS, Stage.PROFILE)
            .by(SPECIES_LINE.WAVELENGTH_A)
            .counted());
    put(HYDROGEN, of("columns behind f(H2)", DERIVED, Stage.HYDROGEN).counted());
    put(
        HYDROGEN_ESTIMATE,
        of("estimate of N(HI)", DERIVED, Stage.HYDROGEN)
            .by(HYDROGEN_ESTIMATE.SOURCE)
            .saying(DerivedWords::estimate)
            .counted());
    put(HYDROGEN_EMISSION, of("21 cm profile", INPUTS, Stage.HYDROGEN));
    put(LITERATURE, of("literature", INPUTS, Stage.HYDROGEN));
    put(LITERATURE_POINT, of("literature", INPUTS, Stage.HYDROGEN).by(LITERATURE_POINT.SIGHTLINE));
    put(
        LITERATURE_THRESHOLD,
        of("threshold of", INPUTS, Stage.HYDROGEN).by(LITERATURE_THRESHOLD.POPULATION));
    put(CLOUDY, of("Cloudy fine grid", DERIVED, Stage.CLOUDY).counted());
    put(CLOUDY_LEVEL, of("Cloudy fine grid's levels", DERIVED, Stage.CLOUDY).counted());
    put(CLOUDY_NODE, of("Cloudy grid", INPUTS, Stage.CLOUDY));
    put(CLOUDY_NODE_LEVEL, of("Cloudy grid's levels", INPUTS, Stage.CLOUDY));
    put(CLOUDY_POSTERIOR, of("Cloudy posteriors", DERIVED, Stage.CLOUDY).counted());
    put(CLOUDY_PREDICTION, of("Cloudy's predicted columns", DERIVED, Stage.CLOUDY).counted());
    put(KINEMATICS, of("kinematics", DERIVED, Stage.KINEMATICS).counted());
    put(KINEMATICS_PANEL, of("V_phi", DERIVED, Stage.KINEMATICS).saying(DerivedWords::panel));
    put(KINEMATICS_LAG, of("V_z", DERIVED, Stage.KINEMATICS).saying(DerivedWords::lag));
    put(KINEMATICS_LANDMARK, of("landmark", INPUTS, Stage.KINEMATICS).by(KINEMATICS_LANDMARK.NAME));
    put(
        KINEMATICS_FIGURE,
        of("wording of figures", DERIVED, Stage.KINEMATICS)
            .by(KINEMATICS_FIGURE.FIGURE)
            .saying(DerivedWords::figure)
            .counted());

    put(RESULT, of("result", POSTERIORS, Stage.POSTERIOR).saying(ResultWords::result));
    put(VARIATION, of("variations", DETAILS, Stage.ROBUSTNESS).counted());
    put(VARIATION_RESULT, of("results of variations", DETAILS, Stage.ROBUSTNESS).counted());
    put(VARIATION_VERDICT, of("verdicts of variations", DETAILS, Stage.ROBUSTNESS).counted());
    put(CLAIM, of("claim", NOTES, Stage.CLAIMS).saying(ResultWords::claim));
    put(VARIATION, of("variation", DETAILS, Stage.CLAIMS));
    put(VARIATION_RESULT, of("result under variation", DETAILS, Stage.CLAIMS));
    put(VARIATION_VERDICT, of("verdict under variation", DETAILS, Stage.CLAIMS));
    put(
        NOTICE,
        of("notice", NOTES, Stage.INPUT)
            .by(NOTICE.CODE, NOTICE.KIND, NOTICE.STAGE)
            .saying(ResultWords::notice));
  }

  private Wordings() {}

  private static void put(Table<?> table, Wording wording) {
    BY_TABLE.put(table, wording);
  }

  private static Wording of(String noun, Section section, Stage stage) {
    return Wording.of(noun, section, stage);
  }

  static Wording of(Table<?> table) {
    return BY_TABLE.getOrDefault(
        table, of(ChangedCells.spell(table.getName()).replace('_', ' '), DETAILS, Stage.POSTERIOR));
  }
}
