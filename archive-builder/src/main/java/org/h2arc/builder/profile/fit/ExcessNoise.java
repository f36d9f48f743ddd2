package org.h2arc.builder.profile.fit;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.FastMath;
import org.h2arc.builder.profile.model.Vectors;

/**
 * How much more the spectrum scatters, on the scale of a line and away from the lines, than its
 * errors say. Each window's own measure is drawn toward its segment's, as far as the windows agree.
 */
final class ExcessNoise {
  /** Boxes dimmer than this are in a line, where the model's faults would count as noise. */
  private static final double CLEAR = 0.7;

  private static final int FEWEST_INDEPENDENT_BOXES = 10;

  private static final double CLIP_SIGMAS = 4;

  /** A window's log scatter and the variance of that estimate. */
  private record Scatter(double log, double variance) {}

  private ExcessNoise() {}

  /** The factor for each window. Errors are never scaled down. */
  static double[] factors(List<Residuals> windows) {
    List<Optional<Scatter>> own = windows.stream().map(ExcessNoise::scatter).toList();
    double[] factors = new double[windows.size()];
    for (int w = 0; w < factors.length; w++) {
      int segment = windows.get(w).window().segment();
      List<Scatter> siblings =
          IntStream.range(0, factors.length)
              .filter(other -> windows.get(other).window().segment() == segment)
              .mapToObj(own::get)
              .flatMap(Optional::stream)
              .toList();
      factors[w] = siblings.isEmpty() ? 1 : Math.max(1, FastMath.exp(pooled(own.get(w), siblings)));
    }
    return factors;
  }

  private static Optional<Scatter> scatter(Residuals residuals) {
    int bins = residuals.binsIn(Residuals.LINE_BOX);
    double limit = CLIP_SIGMAS * residuals.robustScatter();
    double[] kept =
        Arrays.stream(residuals.clearBoxes(CLEAR)).filter(box -> Math.abs(box) <= limit).toArray();
    if (kept.length < FEWEST_INDEPENDENT_BOXES * bins) {
      return Optional.empty();
    }

    double meanSquare = Math.max(Double.MIN_NORMAL, Vectors.dot(kept, kept) / kept.length);
    // Overlapping boxes of n bins are worth 3n / (2 n^2 + 1) independent ones each.
    double independent = kept.length * 3.0 * bins / (2 * bins * bins + 1);
    return Optional.of(new Scatter(FastMath.log(meanSquare) / 2, 0.5 / independent));
  }

  /** The random-effects estimate of DerSimonian and Laird (1986). */
  private static double pooled(Optional<Scatter> own, List<Scatter> siblings) {
    double[] weights = siblings.stream().mapToDouble(scatter -> 1 / scatter.variance).toArray();
    double[] logs = siblings.stream().mapToDouble(Scatter::log).toArray();
    double total = StatUtils.sum(weights);
    double mean = Vectors.dot(weights, logs) / total;
    if (own.isEmpty() || logs.length == 1) {
      return mean;
    }
    double excess = 1 - logs.length;
    for (int i = 0; i < logs.length; i++) {
      excess += weights[i] * (logs[i] - mean) * (logs[i] - mean);
    }
    double between = Math.max(0, excess / (total - Vectors.dot(weights, weights) / total));
    return mean + (own.get().log - mean) * between / (between + own.get().variance);
  }
}
