package org.h2arc.builder.spectrum;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.h2arc.builder.table.Trend;
import org.h2arc.store.model.NoticeCode;
import org.h2arc.store.text.Numbers;

/**
 * The errors of a spectrum: converted to standard deviations, estimated, or held to the scatter.
 */
final class Noise {
  /** Errors this far from the scatter are of another kind. */
  private static final double SUSPECT_RATIO = 4;

  /** Real errors are within this factor of the noise. */
  private static final double USUAL_RATIO = 2;

  private static final double IMPOSSIBLE_RATIO = 30;
  private static final int NEIGHBOURS = 5;
  private static final int FEWEST_TO_JUDGE = 20;
  private static final int PIXELS_PER_ESTIMATE = 200;
  private static final String KEYS =
      "error_column and error_kind (\"sigma\", \"variance\", \"inverse-variance\" or \"estimate\")";

  private Noise() {}

  /** A negative value stays negative, and so marks its pixel as bad. */
  static double[] sigma(double[] values, Role role, double[] flux) {
    return IntStream.range(0, values.length)
        .mapToDouble(
            i ->
                switch (role) {
                  case VARIANCE -> values[i] < 0 ? -1 : Math.sqrt(values[i]);
                  case INVERSE_VARIANCE -> values[i] < 0 ? -1 : 1 / Math.sqrt(values[i]);
                  case SIGNAL_TO_NOISE -> Math.abs(flux[i] / values[i]);
                  default -> values[i];
                })
        .toArray();
  }

  /**
   * Raises an error far below those around it to their median. Pipelines that take the error from
   * the counts give almost none to a pixel that happened to get no photon, and that one pixel would
   * then decide any weighted fit. A line's core is several pixels wide, so it keeps its own errors.
   */
  static void raiseOutliers(RawPixels pixels, Remarks remarks) {
    double[] given = pixels.error.clone();
    int raised = 0;
    for (int i = 0; i < given.length; i++) {
      int from = Math.max(0, i - NEIGHBOURS);
      int to = Math.min(given.length, i + NEIGHBOURS + 1);
      boolean candidate = false;
      for (int k = from; k < to; k++) {
        candidate |= given[k] > SUSPECT_RATIO * given[i];
      }
      double local =
          candidate ? Robust.median(Arrays.copyOfRange(given, from, to)).orElseThrow() : 0;
      if (local > SUSPECT_RATIO * given[i]) {
        pixels.error[i] = local;
        raised++;
      }
    }
    if (raised > 0) {
      remarks.add(
          NoticeCode.ERRORS_RAISED,
          "errors under a quarter of their neighbours', as pixels without a photon get, were raised to the neighbours' median ("
              + raised
              + " in all).");
    }
  }

  /**
   * Replaces the errors by the local scatter of the flux, interpolated between blocks of pixels.
   */
  static void estimate(RawPixels pixels, Remarks remarks) {
    double[] scatter = Robust.scatter(pixels.flux);
    int blocks = Math.max(1, pixels.length() / PIXELS_PER_ESTIMATE);
    double perBlock = (double) pixels.length() / blocks;
    double[] noise = new double[blocks];
    Arrays.setAll(
        noise,
        block ->
            Robust.median(
                    Arrays.copyOfRange(
                        scatter, (int) (block * perBlock), (int) ((block + 1) * perBlock)))
                .orElse(Double.NaN));
    for (int i = 0; i < pixels.length(); i++) {
      double position = Math.max(0, Math.min(blocks - 1, (i + 0.5) / perBlock - 0.5));
      int below = (int) position;
      double between =
          noise[below]
              + (position - below) * (noise[Math.min(blocks - 1, below + 1)] - noise[below]);
      pixels.error[i] = Double.isNaN(between) ? noise[(int) Math.round(position)] : between;
    }
    remarks.add(
        NoticeCode.ERRORS_ESTIMATED,
        "there is no error column, so the errors were estimated from the scatter of the flux."
            + " They are too small if the spectrum was smoothed.");
  }

  /**
   * Refuses errors that cannot be standard deviations of this flux, unless the recipe vouches for
   * them, and warns of doubtful ones. This catches a variance, an inverse variance or a continuum.
   */
  static void check(
      RawPixels pixels, Dataset data, boolean byPosition, boolean vouchedFor, Remarks remarks) {
    double scatter = Robust.median(Robust.scatter(pixels.flux)).orElse(Double.NaN);
    if (pixels.usable() < FEWEST_TO_JUDGE || Double.isNaN(scatter)) {
      return;
    }
    if (byPosition && !vouchedFor && Trend.runsOneWay(pixels.flux)) {
      throw data.ambiguous(
          "the second column runs one way only, like a velocity or a bin's edge",
          "flux_column and error_column");
    }
    double error = Robust.median(pixels.error).orElseThrow();
    if (comesFromLines(scatter, pixels.flux, error)) {
      return;
    }
    double flux = Math.abs(Robust.median(pixels.flux).orElseThrow());
    // Errors far above the scatter but below the flux go with a model or a smoothed spectrum.
    boolean tooLarge =
        error > flux / 2 && error > (byPosition ? SUSPECT_RATIO : IMPOSSIBLE_RATIO) * scatter;
    boolean tooSmall = scatter > (byPosition ? SUSPECT_RATIO : IMPOSSIBLE_RATIO) * error;
    String comparison =
        "the errors are typically "
            + Numbers.significant(error, 2)
            + ", but the flux scatters by "
            + Numbers.significant(scatter, 2)
            + " from pixel to pixel";
    if ((tooLarge || tooSmall) && !vouchedFor) {
      throw data.ambiguous(comparison, KEYS);
    }
    if (error > SUSPECT_RATIO * scatter || scatter > SUSPECT_RATIO * error) {
      remarks.add(
          NoticeCode.ERRORS_AGAINST_SCATTER,
          comparison + ". Check error_column and error_kind in the recipe's [format].");
    }
  }

  /** A thick forest has a line at every pixel, so the noise shows only on the finest scale. */
  private static boolean comesFromLines(double scatter, double[] flux, double error) {
    double finest = Robust.median(Robust.finestScatter(flux)).orElse(Double.NaN);
    return scatter > SUSPECT_RATIO * error
        && finest < USUAL_RATIO * error
        && error < USUAL_RATIO * finest;
  }
}
