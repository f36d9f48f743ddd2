package org.h2arc.store.model;

import java.util.List;
import org.apiguardian.api.API;

/**
 * Every cause of a notice, in the order of the analysis. The constant {@code TOO_DAMPED} has the
 * code {@code too-damped}, and a row in docs/caveats.md. A released code keeps its meaning.
 *
 * <p>A {@link Notice} holds its code as text, since an archive may come from a release with more.
 */
@API(status = API.Status.INTERNAL)
public enum NoticeCode implements Labelled {
  // The recipe
  IDLE_KEY(Stage.INPUT, Severity.ADVICE),

  // Tables of widths or columns
  TEXT_LEFT_OUT(Stage.INPUT, Severity.NOTE),
  ROW_LEFT_OUT(Stage.INPUT, Severity.ADVICE),
  OTHER_SPECIES(Stage.INPUT, Severity.NOTE),
  WIDTH_LIMITS(Stage.INPUT, Severity.NOTE),
  LIMIT_CONFIDENCE_ASSUMED(Stage.INPUT, Severity.ADVICE),
  WIDTH_UNIT_ASSUMED(Stage.INPUT, Severity.ADVICE),
  WIDTH_FLAGS_UNUSED(Stage.INPUT, Severity.CAUTION),
  NEGATIVE_WIDTH(Stage.INPUT, Severity.CAUTION),
  LINES_UNDER_HEADINGS(Stage.INPUT, Severity.CAUTION),

  // Spectrum files
  COLUMNS_BY_POSITION(Stage.SPECTRUM, Severity.NOTE),
  ERROR_FILE(Stage.SPECTRUM, Severity.NOTE),
  ERRORS_ESTIMATED(Stage.SPECTRUM, Severity.ADVICE),
  ERRORS_AGAINST_SCATTER(Stage.SPECTRUM, Severity.CAUTION),
  ERRORS_CONVERTED(Stage.SPECTRUM, Severity.NOTE),
  ERRORS_RAISED(Stage.SPECTRUM, Severity.NOTE),
  ERRORS_FROM_COUNTS(Stage.SPECTRUM, Severity.NOTE),
  PIXELS_DROPPED(Stage.SPECTRUM, Severity.NOTE),
  MANY_FILLERS(Stage.SPECTRUM, Severity.ADVICE),
  FLAG_SENSE_ASSUMED(Stage.SPECTRUM, Severity.ADVICE),
  FLAGS_UNUSED(Stage.SPECTRUM, Severity.CAUTION),
  PIXELS_WITHOUT_WAVELENGTH(Stage.SPECTRUM, Severity.ADVICE),
  PIXELS_AVERAGED(Stage.SPECTRUM, Severity.ADVICE),
  SEGMENTS_SPLIT(Stage.SPECTRUM, Severity.NOTE),
  SEGMENT_EMPTY(Stage.SPECTRUM, Severity.ADVICE),
  SEGMENT_DARK(Stage.SPECTRUM, Severity.ADVICE),
  SAME_PHOTONS(Stage.SPECTRUM, Severity.ADVICE),
  FILE_WITHOUT_H2(Stage.SPECTRUM, Severity.ADVICE),
  FILE_INCOMPLETE(Stage.SPECTRUM, Severity.ADVICE),
  WAVELENGTH_UNIT_ASSUMED(Stage.SPECTRUM, Severity.ADVICE),
  REFERENCE_PIXEL_ASSUMED(Stage.SPECTRUM, Severity.ADVICE),
  AIR_WAVELENGTHS(Stage.SPECTRUM, Severity.NOTE),
  AIR_OR_VACUUM(Stage.SPECTRUM, Severity.CAUTION),
  FRAME_CONVERTED(Stage.SPECTRUM, Severity.NOTE),
  FRAME_UNKNOWN(Stage.SPECTRUM, Severity.ADVICE),
  POSITIONS_DIFFER(Stage.SPECTRUM, Severity.ADVICE),
  RESOLUTION_ADOPTED(Stage.SPECTRUM, Severity.NOTE),
  RESOLUTION_UNKNOWN(Stage.SPECTRUM, Severity.CAUTION),
  IDLE_SETTING(Stage.SPECTRUM, Severity.ADVICE),

  // The search and the equivalent widths
  UNLISTED_H2(Stage.SEARCH, Severity.ADVICE),
  CLOUDS_UNRESOLVED(Stage.WIDTH, Severity.CAUTION),
  TOO_DAMPED(Stage.WIDTH, Severity.ADVICE),
  DAMPING_WINGS(Stage.WIDTH, Severity.CAUTION),
  SINGLE_LINE(Stage.WIDTH, Severity.CAUTION),
  MANY_OUTLIERS(Stage.WIDTH, Severity.CAUTION),
  ERRORS_WIDENED(Stage.WIDTH, Severity.CAUTION),
  ALL_LINES_BLENDED(Stage.WIDTH, Severity.ADVICE),
  DAMPED_CLOUD_MISSED(Stage.WIDTH, Severity.WITHHOLD),
  FOREST_WIDTHS(Stage.WIDTH, Severity.NOTE),
  SIGNAL_UNCONFIRMED(Stage.WIDTH, Severity.ADVICE),
  SIGNAL_AT_FACE_VALUE(Stage.WIDTH, Severity.CAUTION),
  CLOUD_WITHOUT_LEVELS(Stage.WIDTH, Severity.CAUTION),
  ONLY_BOUNDS(Stage.WIDTH, Severity.ADVICE),
  NO_USABLE_LINE(Stage.WIDTH, Severity.ADVICE),
  SEGMENTS_DISAGREE(Stage.WIDTH, Severity.CAUTION),

  // The profile fit
  LINE_SPREAD(Stage.PROFILE, Severity.NOTE),
  LINE_SPREAD_GUESSED(Stage.PROFILE, Severity.CAUTION),
  LINE_SPREAD_AT_LIMIT(Stage.PROFILE, Severity.CAUTION),
  ERRORS_SCALED(Stage.PROFILE, Severity.NOTE),
  NO_CONTINUUM(Stage.PROFILE, Severity.WITHHOLD),
  CLOUD_UNLISTED(Stage.PROFILE, Severity.ADVICE),
  MUCH_MASKED(Stage.PROFILE, Severity.ADVICE),
  VELOCITY_KEPT(Stage.PROFILE, Severity.NOTE),
  VELOCITY_AT_LIMIT(Stage.PROFILE, Severity.CAUTION),
  POOR_PROFILE(Stage.PROFILE, Severity.CAUTION),
  FAINT_WINGS(Stage.PROFILE, Severity.NOTE),
  DOUBTFUL_WINGS(Stage.PROFILE, Severity.CAUTION),
  FEW_FITTED_LINES(Stage.PROFILE, Severity.CAUTION),
  FIT_OFF_GRID(Stage.PROFILE, Severity.CAUTION),
  FOREST_FITTED(Stage.PROFILE, Severity.NOTE),
  FOREST_HIDES(Stage.PROFILE, Severity.CAUTION),
  LEVEL_UNCONFIRMED(Stage.PROFILE, Severity.CAUTION),

  // A cloud's sub-components
  STRUCTURE_AVERAGED(Stage.PROFILE, Severity.NOTE),
  STRUCTURE_CROWDED(Stage.PROFILE, Severity.CAUTION),
  SAMPLER_UNSETTLED(Stage.PROFILE, Severity.CAUTION),
  SAMPLER_SCATTER(Stage.PROFILE, Severity.CAUTION),

  // Species other than H2
  SPECIES_UNSEEN(Stage.PROFILE, Severity.ADVICE),
  SPECIES_SATURATED(Stage.PROFILE, Severity.CAUTION),
  SPECIES_ONE_LINE(Stage.PROFILE, Severity.CAUTION),
  SPECIES_POOR_FIT(Stage.PROFILE, Severity.CAUTION),
  SPECIES_UNCONFIRMED(Stage.PROFILE, Severity.CAUTION),
  SPECIES_IMPLAUSIBLE(Stage.PROFILE, Severity.ADVICE),
  TROUGH_SHARED(Stage.PROFILE, Severity.NOTE),
  TROUGH_UNDIVIDED(Stage.PROFILE, Severity.CAUTION),
  FOREST_IN_WINGS(Stage.PROFILE, Severity.NOTE),
  STELLAR_LYMAN(Stage.PROFILE, Severity.CAUTION),

  // The curve of growth
  WIDTHS_MISFIT(Stage.LIKELIHOOD, Severity.CAUTION),

  // Posteriors that the grid shapes, and not the data
  GRID_HIGHEST_COLUMN(Stage.POSTERIOR, Severity.CAUTION),
  GRID_LOWEST_COLUMN(Stage.POSTERIOR, Severity.CAUTION),
  GRID_HIGHEST_B(Stage.POSTERIOR, Severity.CAUTION),
  GRID_LOWEST_B(Stage.POSTERIOR, Severity.CAUTION),
  GRID_TOO_COARSE(Stage.POSTERIOR, Severity.CAUTION),
  NO_LIMIT(Stage.POSTERIOR, Severity.ADVICE),
  LIMIT_FROM_LOWEST_B(Stage.POSTERIOR, Severity.CAUTION),

  // Total columns
  TOTAL_IS_RANGE(Stage.EXCITATION, Severity.ADVICE),
  TOTAL_UNBOUNDED(Stage.EXCITATION, Severity.ADVICE),
  MODEL_DISFAVOURED(Stage.EXCITATION, Severity.CAUTION),

  // Published columns
  PUBLISHED_COLUMNS(Stage.EXCITATION, Severity.NOTE),
  PUBLISHED_WITHOUT_ERRORS(Stage.EXCITATION, Severity.CAUTION),

  // Files of 21 cm emission
  EMISSION_FRAME_CONVERTED(Stage.HYDROGEN, Severity.NOTE),
  EMISSION_NOT_LSR(Stage.HYDROGEN, Severity.CAUTION),
  ANTENNA_TEMPERATURE(Stage.HYDROGEN, Severity.CAUTION),
  EMISSION_BLANK_CHANNEL(Stage.HYDROGEN, Severity.ADVICE),
  EMISSION_GAP(Stage.HYDROGEN, Severity.CAUTION),

  // N(HI) and f(H2)
  ATOMIC_BASIS(Stage.HYDROGEN, Severity.NOTE),
  FRACTION_BASIS(Stage.HYDROGEN, Severity.NOTE),
  NO_EMISSION(Stage.HYDROGEN, Severity.ADVICE),
  NO_OXYGEN(Stage.HYDROGEN, Severity.ADVICE),
  ABUNDANCE_BASIS(Stage.HYDROGEN, Severity.NOTE),
  FRACTION_TOO_NARROW(Stage.HYDROGEN, Severity.CAUTION),

  // The comparison with Cloudy
  CLOUDY_MODELS(Stage.CLOUDY, Severity.NOTE),
  CLOUDY_PRIOR(Stage.CLOUDY, Severity.NOTE),
  CLOUDY_DATA(Stage.CLOUDY, Severity.NOTE),
  CLOUDY_LIKELIHOOD(Stage.CLOUDY, Severity.NOTE),
  CLOUDY_MODEL_ERROR(Stage.CLOUDY, Severity.NOTE),
  CLOUDY_ASSUMED_METALLICITY(Stage.CLOUDY, Severity.NOTE),
  CLOUDY_NO_MODELS(Stage.CLOUDY, Severity.ADVICE),
  CLOUDY_NO_LEVELS(Stage.CLOUDY, Severity.ADVICE),
  CLOUDY_NO_DEPTH(Stage.CLOUDY, Severity.ADVICE),
  CLOUDY_BEYOND_GRID(Stage.CLOUDY, Severity.ADVICE),
  CLOUDY_NO_MATCH(Stage.CLOUDY, Severity.ADVICE),
  CLOUDY_NO_METALLICITY(Stage.CLOUDY, Severity.CAUTION),
  CLOUDY_WRONG_METALLICITY(Stage.CLOUDY, Severity.CAUTION),
  CLOUDY_PARTLY_BEYOND_GRID(Stage.CLOUDY, Severity.CAUTION),
  CLOUDY_EDGE(Stage.CLOUDY, Severity.CAUTION),
  CLOUDY_UNCONSTRAINED(Stage.CLOUDY, Severity.CAUTION),
  CLOUDY_ROUGH(Stage.CLOUDY, Severity.CAUTION),
  CLOUDY_NO_DECK(Stage.CLOUDY, Severity.CAUTION),
  CLOUDY_RUN_WARNED(Stage.CLOUDY, Severity.CAUTION),
  CLOUDY_SHORT_SLAB(Stage.CLOUDY, Severity.CAUTION),
  CLOUDY_AT_EDGE(Stage.CLOUDY, Severity.WITHHOLD),
  CLOUDY_WRONG_DEPTH(Stage.CLOUDY, Severity.WITHHOLD),
  CLOUDY_POOR_FIT(Stage.CLOUDY, Severity.WITHHOLD),

  // Kinematics
  GALACTIC_GEOMETRY(Stage.KINEMATICS, Severity.NOTE),
  ROTATION_LAG(Stage.KINEMATICS, Severity.NOTE);

  private final Stage stage;
  private final Severity severity;

  NoticeCode(Stage stage, Severity severity) {
    this.stage = stage;
    this.severity = severity;
  }

  public Stage stage() {
    return stage;
  }

  public Severity severity() {
    return severity;
  }

  /**
   * A notice that concerns every result of the component from this stage on.
   *
   * @param component empty for the whole sightline
   */
  public Notice notice(String component, String text) {
    Notice.Kind kind = severity == Severity.NOTE ? Notice.Kind.ASSUMPTION : Notice.Kind.WARNING;
    return new Notice(kind, stage, component, text, label(), severity, List.of());
  }
}
