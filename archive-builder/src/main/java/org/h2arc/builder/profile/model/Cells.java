package org.h2arc.builder.profile.model;

/** The even grid on which absorption is computed before the spectrograph blurs it. */
public record Cells(double startKms, double stepKms, int count) {
  public static Cells covering(Samples samples, double marginKms, double stepKms) {
    double startKms = samples.lowerEdgeKms(0) - marginKms;
    double endKms = samples.upperEdgeKms(samples.count() - 1) + marginKms;
    return new Cells(startKms, stepKms, (int) Math.ceil((endKms - startKms) / stepKms) + 1);
  }

  double endKms() {
    return startKms + count * stepKms;
  }

  /** The fractional index of a position. */
  public double indexOf(double positionKms) {
    return (positionKms - startKms) / stepKms;
  }

  /**
   * The weights of the cubic through cells -1, 0, 1 and 2, at a fraction t of the way from 0 to 1.
   * Sharing out a point's absorption by them keeps its moments up to the third, so a line much
   * narrower than a cell still has the right strength, centre and width once it is blurred.
   */
  public static double[] cubicWeights(double t) {
    return new double[] {
      -t * (t - 1) * (t - 2) / 6,
      (t + 1) * (t - 1) * (t - 2) / 2,
      -(t + 1) * t * (t - 2) / 2,
      (t + 1) * t * (t - 1) / 6
    };
  }

  /** The derivatives of {@link #cubicWeights} by position, per km/s. */
  public double[] cubicSlopes(double t) {
    double square = 3 * t * t;
    return new double[] {
      -(square - 6 * t + 2) / 6 / stepKms,
      (square - 4 * t - 1) / 2 / stepKms,
      -(square - 2 * t - 2) / 2 / stepKms,
      (square - 1) / 6 / stepKms
    };
  }
}
