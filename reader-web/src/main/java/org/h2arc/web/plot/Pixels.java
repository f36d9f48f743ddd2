package org.h2arc.web.plot;

import java.util.Arrays;
import java.util.List;
import org.h2arc.store.grid.NumericArray;
import org.h2arc.store.model.ContinuumFit;
import org.h2arc.store.model.Interval;
import org.h2arc.store.model.ProfileWindow;
import org.h2arc.store.model.Segment;

/**
 * Consecutive pixels of a segment, with what was fitted to them; NaN where nothing was.
 *
 * @param residual of the profile model, in units of the scaled error
 */
public record Pixels(
    double[] wavelengthA,
    double[] flux,
    double[] error,
    double[] continuum,
    double[] continuumSigma,
    double[] model,
    double[] residual) {
  /** A step this many times its neighbour means that pixels were cut out. */
  private static final double JUMP = 3;

  /** The pixels in a range. Where continua overlap, each takes the one it lies deepest within. */
  public static Pixels of(
      Segment segment, Interval rangeA, List<ContinuumFit> continua, List<ProfileWindow> windows) {
    double[] all = segment.wavelengthA().toDoubles();
    int first = firstAbove(all, Math.nextDown(rangeA.min()));
    int end = firstAbove(all, rangeA.max());
    Pixels pixels =
        new Pixels(
            Arrays.copyOfRange(all, first, end),
            Arrays.copyOfRange(segment.flux().toDoubles(), first, end),
            Arrays.copyOfRange(segment.error().toDoubles(), first, end),
            missing(end - first),
            missing(end - first),
            missing(end - first),
            missing(end - first));
    int[] depths = new int[end - first];
    for (ContinuumFit fit : continua) {
      if (fit.segment().equals(segment.name())) {
        pixels.lay(fit, first, depths);
      }
    }
    for (ProfileWindow window : windows) {
      if (window.segment().equals(segment.name())) {
        copy(window.model(), window.firstPixel() - first, pixels.model);
        copy(window.residual(), window.firstPixel() - first, pixels.residual);
      }
    }
    return pixels;
  }

  public int count() {
    return wavelengthA.length;
  }

  /**
   * Means over this many pixels, with an empty bin wherever pixels were cut out. The error is that
   * of the mean, and the residual keeps a unit variance.
   */
  Pixels binned(int size) {
    int[] starts = binStarts(size);
    return new Pixels(
        combine(wavelengthA, starts, 1),
        combine(flux, starts, 1),
        Plot.mapped(combine(Plot.mapped(error, e -> e * e), starts, 2), Math::sqrt),
        combine(continuum, starts, 1),
        combine(continuumSigma, starts, 1),
        combine(model, starts, 1),
        combine(residual, starts, 0.5));
  }

  /** Bin i runs from element i to element i + 1. */
  private int[] binStarts(int size) {
    int[] starts = new int[2 * count() + 1];
    int bins = 0;
    for (int i = 1; i <= count(); i++) {
      boolean jump = i < count() && isJumpBefore(i);
      if (jump || i == count() || i - starts[bins] == size) {
        starts[++bins] = i;
      }
      if (jump) {
        starts[++bins] = i;
      }
    }
    return Arrays.copyOf(starts, bins + 1);
  }

  private boolean isJumpBefore(int i) {
    double step = wavelengthA[i] - wavelengthA[i - 1];
    return (i > 1 && step > JUMP * (wavelengthA[i - 1] - wavelengthA[i - 2]))
        || (i + 1 < count() && step > JUMP * (wavelengthA[i + 1] - wavelengthA[i]));
  }

  /** Each bin's sum of numbers, over their count to a power. */
  private static double[] combine(double[] values, int[] starts, double power) {
    double[] bins = new double[starts.length - 1];
    for (int bin = 0; bin < bins.length; bin++) {
      double sum = 0;
      int numbers = 0;
      for (int i = starts[bin]; i < starts[bin + 1]; i++) {
        if (!Double.isNaN(values[i])) {
          sum += values[i];
          numbers++;
        }
      }
      bins[bin] = sum / StrictMath.pow(numbers, power);
    }
    return bins;
  }

  private void lay(ContinuumFit fit, int first, int[] depths) {
    int offset = fit.firstPixel() - first;
    int from = Math.max(0, offset);
    int to = Math.min(count(), offset + fit.mean().length());
    if (from >= to) {
      return;
    }
    double[] mean = fit.mean().toDoubles();
    double[] sigma = fit.sigma().toDoubles();
    for (int i = from; i < to; i++) {
      if (fit.depthOf(first + i) >= depths[i]) {
        depths[i] = fit.depthOf(first + i) + 1;
        continuum[i] = mean[i - offset];
        continuumSigma[i] = sigma[i - offset];
      }
    }
  }

  private static void copy(NumericArray values, int offset, double[] target) {
    int from = Math.max(0, offset);
    int to = Math.min(target.length, offset + values.length());
    if (from < to) {
      System.arraycopy(values.toDoubles(), from - offset, target, from, to - from);
    }
  }

  private static int firstAbove(double[] ascending, double value) {
    int found = Arrays.binarySearch(ascending, value);
    return found >= 0 ? found + 1 : -found - 1;
  }

  private static double[] missing(int length) {
    double[] values = new double[length];
    Arrays.fill(values, Double.NaN);
    return values;
  }
}
