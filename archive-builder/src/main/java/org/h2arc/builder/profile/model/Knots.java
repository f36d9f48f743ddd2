package org.h2arc.builder.profile.model;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.h2arc.builder.statistics.Quantiles;

/**
 * The knots of one segment's continuum, which runs through all of its windows and the gaps between
 * them. The continuum is a spline times a reference, which is a constant or the file's own
 * continuum.
 *
 * @param level the typical value of the spline near each coefficient
 * @param variance what the noise alone would leave on each coefficient, from one knot's bins
 * @param inForest whether the spline holds foreign lines as well as the continuum
 */
public record Knots(
    int firstWindow, int windows, double[] level, double[] variance, boolean inForest) {
  public int size() {
    return level.length;
  }

  /** The indices of its windows. */
  public IntStream windowIndices() {
    return IntStream.range(firstWindow, firstWindow + windows);
  }

  /** A coefficient in a gap takes after the window that follows it. */
  static Knots of(
      int firstWindow, List<Window> windows, boolean followsReference, boolean inForest) {
    Spline last = windows.get(windows.size() - 1).spline();
    double[] level = new double[last.firstKnot() + last.size()];
    double[] variance = new double[level.length];
    int from = 0;
    for (Window window : windows) {
      Spline spline = window.spline();
      Samples bins = window.bins();
      double scale = spline.scaleAt(bins.centreKms()[bins.count() / 2]);
      double error = Quantiles.median(bins.error()) / scale;
      int to = spline.firstKnot() + spline.size();
      Arrays.fill(level, from, to, followsReference ? 1 : 1 / scale);
      Arrays.fill(
          variance,
          from,
          to,
          error * error * Quantiles.median(bins.widthKms()) / spline.spacingKms());
      from = to;
    }
    return new Knots(firstWindow, windows.size(), level, variance, inForest);
  }
}
