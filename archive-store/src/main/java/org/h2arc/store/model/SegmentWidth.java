package org.h2arc.store.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One line in one segment, or one row of a table of widths.
 *
 * @param segment a segment's name; for a table, {@code row 1} and so on, counted per line
 * @param noiseErrorMilliAngstrom the part of the error due to the pixels' noise
 * @param continuumErrorMilliAngstrom the part due to the continuum
 * @param windowA the pixels integrated or fitted
 * @param continuumFirstPixel names the segment's {@link ContinuumFit} that was used
 * @param gaussians the simultaneous fit, this line's own Gaussian first
 */
public record SegmentWidth(
    String segment,
    Technique technique,
    boolean used,
    String reason,
    @Nullable Width width,
    @Nullable Double noiseErrorMilliAngstrom,
    @Nullable Double continuumErrorMilliAngstrom,
    @Nullable Interval windowA,
    @Nullable Integer continuumFirstPixel,
    List<Gaussian> gaussians) {
  /** How the line was measured. */
  public enum Technique implements Labelled {
    INTEGRATION,
    GAUSSIAN_FIT,
    TABLE,
    PROFILE,
    NONE
  }

  /** One term of the fit: the normalised flux is one less the sum of the terms' depths. */
  public record Gaussian(String label, double centreA, double sigmaA, double depth) {
    public double depthAt(double wavelengthA) {
      double z = (wavelengthA - centreA) / sigmaA;
      return depth * StrictMath.exp(-z * z / 2);
    }
  }

  public SegmentWidth {
    gaussians = List.copyOf(gaussians);
  }
}
