package org.h2arc.store.diff;

import static org.h2arc.migrations.jooq.Tables.CALIBRATION;
import static org.h2arc.migrations.jooq.Tables.CONTINUUM_FIT;
import static org.h2arc.migrations.jooq.Tables.MASK;
import static org.h2arc.migrations.jooq.Tables.PROFILE_WINDOW;
import static org.h2arc.migrations.jooq.Tables.SEARCH_PEAK;
import static org.h2arc.migrations.jooq.Tables.SEGMENT;
import static org.h2arc.migrations.jooq.Tables.VELOCITY_SEARCH;

import java.util.Arrays;
import org.h2arc.store.StoredRow;
import org.h2arc.store.diff.Change.Section;
import org.h2arc.store.text.Numbers;
import org.jooq.Field;

/** Phrases for the pixels and for what was fitted to them. */
final class SpectralWords {
  /** The units in which things without an error of their own are said to move. */
  private static final double MASK_EDGE_A = 0.1;

  private static final double WAVELENGTH_A = 0.01;

  private SpectralWords() {}

  static RowChange.Text kms(Field<Double> velocity) {
    return (row, extra) ->
        Double.isNaN(row.number(velocity))
            ? ""
            : Numbers.fixed(row.number(velocity), 2 + extra) + " km/s";
  }

  static void segment(RowChange change) {
    String name = "segment " + change.get(SEGMENT.SEGMENT_);
    change
        .about(name)
        .shown(
            (row, extra) ->
                row.array(SEGMENT.FLUX_ARRAY).length()
                    + " pixels, FWHM "
                    + kms(SEGMENT.RESOLUTION_KMS).of(row, extra))
        .ofKind()
        .covers(SEGMENT.RESOLUTION_KMS);
    change
        .about(name + " wavelengths")
        .measured(Movement.ofArray(SEGMENT.WAVELENGTH_A_ARRAY, WAVELENGTH_A))
        .covers(SEGMENT.WAVELENGTH_A_ARRAY);
    change
        .about(name + " flux")
        .measured(Movement.ofArray(SEGMENT.FLUX_ARRAY, SEGMENT.ERROR_ARRAY))
        .covers(SEGMENT.FLUX_ARRAY);
    change
        .about(name + " errors")
        .measured(Movement.ofArray(SEGMENT.ERROR_ARRAY, SEGMENT.ERROR_ARRAY))
        .covers(SEGMENT.ERROR_ARRAY);
  }

  static void search(RowChange change) {
    change
        .about("search curve")
        .measured(Movement.ofArray(VELOCITY_SEARCH.SIGNIFICANCE_ARRAY, 1))
        .covers(VELOCITY_SEARCH.SIGNIFICANCE_ARRAY);
  }

  /** An accepted peak is a detection: {@code covering} counts it. */
  static void peak(RowChange change) {
    boolean isDetection =
        change.differsIn(SEARCH_PEAK.ACCEPTED)
            && change.rows().stream().anyMatch(row -> row.get(SEARCH_PEAK.ACCEPTED));
    RowChange.Phrase phrase =
        change
            .about(
                "search peak at "
                    + Numbers.fixed(change.rows().either().number(SEARCH_PEAK.VELOCITY_KMS), 0)
                    + " km/s")
            .shown(
                (row, extra) ->
                    (row.get(SEARCH_PEAK.ACCEPTED) ? "accepted" : "rejected")
                        + ", "
                        + Numbers.fixed(row.number(SEARCH_PEAK.SIGNIFICANCE), 1 + extra)
                        + " sigma at "
                        + kms(SEARCH_PEAK.VELOCITY_KMS).of(row, extra)
                        + ": "
                        + row.get(SEARCH_PEAK.REASON));
    (isDetection ? phrase.in(Section.CONCLUSIONS) : phrase).coversTheRest();
  }

  static void mask(RowChange change) {
    change
        .about(
            change.get(MASK.KIND)
                + " mask in "
                + change.get(MASK.SEGMENT)
                + ": "
                + change.get(MASK.LABEL))
        .shown((row, extra) -> range(row, MASK.MIN_A, MASK.MAX_A, 3 + extra))
        .measured(Movement.ofEnds(MASK.MIN_A, MASK.MAX_A, MASK_EDGE_A))
        .covers(MASK.MIN_A, MASK.MAX_A);
  }

  static void calibration(RowChange change) {
    String place =
        change.get(CALIBRATION.SEGMENT)
            + " "
            + range(change.rows().either(), CALIBRATION.MIN_A, CALIBRATION.MAX_A, 2);
    change
        .about("offset of " + place)
        .shown(
            (row, extra) ->
                Numbers.fixed(row.number(CALIBRATION.OFFSET_KMS), 2 + extra)
                    + " +-"
                    + kms(CALIBRATION.OFFSET_ERROR_KMS).of(row, extra))
        .measured(
            (old, now) ->
                Movement.of(
                        CALIBRATION.OFFSET_KMS,
                        Math.max(Movement.VELOCITY_KMS, old.number(CALIBRATION.OFFSET_ERROR_KMS)))
                    .apply(old, now))
        .covers(CALIBRATION.OFFSET_KMS, CALIBRATION.OFFSET_ERROR_KMS);
    change
        .about("noise factor of " + place)
        .shown((row, extra) -> Numbers.fixed(row.number(CALIBRATION.NOISE_FACTOR), 2 + extra))
        .measured(
            (old, now) ->
                Movement.of(CALIBRATION.NOISE_FACTOR, old.number(CALIBRATION.NOISE_FACTOR))
                    .apply(old, now))
        .covers(CALIBRATION.NOISE_FACTOR);
  }

  static void continuum(RowChange change) {
    change
        .about(
            "continuum of "
                + change.get(CONTINUUM_FIT.SEGMENT)
                + " from pixel "
                + change.get(CONTINUUM_FIT.FIRST_PIXEL))
        .measured(
            (old, now) ->
                Movement.ofSize(
                    Math.max(
                        Movement.ofArray(CONTINUUM_FIT.MEAN_ARRAY, CONTINUUM_FIT.SIGMA_ARRAY)
                            .apply(old, now)
                            .size(),
                        Movement.ofArray(CONTINUUM_FIT.SIGMA_ARRAY, CONTINUUM_FIT.SIGMA_ARRAY)
                            .apply(old, now)
                            .size())))
        .shown(
            (row, extra) ->
                row.array(CONTINUUM_FIT.MEAN_ARRAY).length()
                    + " pixels, mean "
                    + Numbers.significant(
                        Arrays.stream(row.array(CONTINUUM_FIT.MEAN_ARRAY).toDoubles())
                            .average()
                            .orElse(0),
                        4 + extra)
                    + ", scale "
                    + Numbers.fixed(row.number(CONTINUUM_FIT.SCALE_A), 2 + extra)
                    + " A")
        .coversTheRest();
  }

  static void window(RowChange change) {
    change
        .about(
            "profile of "
                + change.get(PROFILE_WINDOW.SEGMENT)
                + " from pixel "
                + change.get(PROFILE_WINDOW.FIRST_PIXEL))
        .shown(
            (row, extra) ->
                "chi-square "
                    + Numbers.fixed(row.number(PROFILE_WINDOW.CHI_SQUARE), 1 + extra)
                    + " for "
                    + Numbers.fixed(row.number(PROFILE_WINDOW.DEGREES_OF_FREEDOM), extra))
        .measured(Movement.ofArray(PROFILE_WINDOW.RESIDUAL_ARRAY, 1))
        .covers(
            PROFILE_WINDOW.CHI_SQUARE,
            PROFILE_WINDOW.DEGREES_OF_FREEDOM,
            PROFILE_WINDOW.MODEL_ARRAY,
            PROFILE_WINDOW.RESIDUAL_ARRAY);
  }

  private static String range(StoredRow row, Field<Double> min, Field<Double> max, int decimals) {
    return Numbers.fixed(row.number(min), decimals)
        + "-"
        + Numbers.fixed(row.number(max), decimals)
        + " A";
  }
}
