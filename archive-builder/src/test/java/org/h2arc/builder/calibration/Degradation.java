package org.h2arc.builder.calibration;

import java.util.Arrays;
import org.apache.commons.math3.random.RandomGenerator;
import org.h2arc.builder.continuum.Positions;
import org.h2arc.builder.statistics.Normal;
import org.h2arc.builder.statistics.Quantiles;
import org.h2arc.store.grid.Axis;
import org.h2arc.store.grid.NumericArray;
import org.h2arc.store.model.Segment;

/**
 * A poorer spectrograph, and a fainter source.
 *
 * @param signalToNoise per pixel, of the upper quartile of the flux
 */
record Degradation(double resolutionKms, double signalToNoise) {
  private static final double PIXELS_PER_RESOLUTION = 2.5;

  /** The resolution must be coarser than the segment's. */
  Segment apply(Segment segment, RandomGenerator random) {
    double[] from = segment.wavelengthA().toDoubles();
    Arrays.setAll(from, i -> Positions.of(from[i]));
    double[] to =
        Axis.spanning(from[0], from[from.length - 1], resolutionKms / PIXELS_PER_RESOLUTION)
            .values();
    double given = segment.resolutionKms();
    double sigmaKms =
        Math.sqrt(resolutionKms * resolutionKms - given * given) / Normal.FWHM_PER_SIGMA;
    double[] fine = segment.flux().toDoubles();
    double[] fineError = segment.error().toDoubles();
    double noise = Quantiles.of(fine, 0.75) / signalToNoise;
    double[] flux = new double[to.length];
    double[] error = new double[to.length];
    for (int k = 0; k < to.length; k++) {
      double weights = 0;
      double variance = 0;
      for (int i = 0; i < from.length; i++) {
        double z = (from[i] - to[k]) / sigmaKms;
        if (Math.abs(z) < 5) {
          double weight = StrictMath.exp(-z * z / 2);
          weights += weight;
          flux[k] += weight * fine[i];
          variance += weight * weight * fineError[i] * fineError[i];
        }
      }
      flux[k] = flux[k] / weights + noise * random.nextGaussian();
      error[k] = Math.sqrt(noise * noise + variance / (weights * weights));
      to[k] = Positions.wavelengthA(to[k]);
    }
    return new Segment(
        segment.name(),
        segment.inputKey(),
        "",
        resolutionKms,
        NumericArray.float64(to),
        NumericArray.float64(flux),
        NumericArray.float64(error));
  }
}
