package org.h2arc.builder.hydrogen;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.h2arc.builder.statistics.Normal;
import org.h2arc.store.model.Interval;

/** A 21 cm profile in order of LSR velocity. */
final class EmissionProfile {
  /** Atoms per cm^2 for each K km/s of optically thin emission. */
  private static final double COLUMN_PER_K_KMS = 1.823e18;

  private final String survey;
  private final boolean simulated;
  private final double[] velocityKms;
  private final double[] brightnessK;

  EmissionProfile(String survey, boolean simulated, double[] velocityKms, double[] brightnessK) {
    this.survey = survey;
    this.simulated = simulated;
    this.velocityKms = velocityKms.clone();
    this.brightnessK = brightnessK.clone();
  }

  /** Empty for plain columns. */
  String survey() {
    return survey;
  }

  boolean isSimulated() {
    return simulated;
  }

  double[] velocityKms() {
    return velocityKms.clone();
  }

  double[] brightnessK() {
    return brightnessK.clone();
  }

  /** From the outer edge of the first channel to that of the last. */
  Interval coverageKms() {
    return new Interval(edge(0), edge(velocityKms.length));
  }

  /** N(HI) in cm^-2; a channel that the range cuts counts in part. */
  double column(Interval rangeKms) {
    double integral = 0;
    for (int i = 0; i < velocityKms.length; i++) {
      integral += brightnessK[i] * widthWithin(i, rangeKms);
    }
    return COLUMN_PER_K_KMS * integral;
  }

  /** The column's standard error, for independent channels. */
  double columnError(Interval rangeKms) {
    double squares = 0;
    for (int i = 0; i < velocityKms.length; i++) {
      squares += widthWithin(i, rangeKms) * widthWithin(i, rangeKms);
    }
    return COLUMN_PER_K_KMS * noiseK(brightnessK) * Math.sqrt(squares);
  }

  /** From second differences, which smooth emission hardly moves; their variance is 6 sigma^2. */
  static double noiseK(double[] brightnessK) {
    double[] curvature =
        IntStream.range(1, brightnessK.length - 1)
            .mapToDouble(
                i -> Math.abs(brightnessK[i - 1] - 2 * brightnessK[i] + brightnessK[i + 1]))
            .toArray();
    Arrays.sort(curvature);
    return Normal.SIGMA_PER_MEDIAN * curvature[curvature.length / 2] / Math.sqrt(6);
  }

  private double widthWithin(int channel, Interval rangeKms) {
    return Math.max(
        0, Math.min(rangeKms.max(), edge(channel + 1)) - Math.max(rangeKms.min(), edge(channel)));
  }

  /** The lower edge of a channel, half way to its neighbour. */
  private double edge(int channel) {
    int last = velocityKms.length - 1;
    if (channel == 0) {
      return 1.5 * velocityKms[0] - 0.5 * velocityKms[1];
    }
    return channel > last
        ? 1.5 * velocityKms[last] - 0.5 * velocityKms[last - 1]
        : (velocityKms[channel - 1] + velocityKms[channel]) / 2;
  }
}
