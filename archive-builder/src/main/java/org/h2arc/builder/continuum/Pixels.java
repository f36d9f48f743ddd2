package org.h2arc.builder.continuum;

import java.util.Arrays;
import org.h2arc.builder.statistics.Quantiles;
import org.h2arc.store.model.Interval;
import org.h2arc.store.model.Segment;

/** A segment's arrays, decoded once, on the scale of {@link Positions}. */
public final class Pixels {
  /** Interstellar lines are seldom narrower than this, however fine the resolution. */
  public static final double NARROWEST_ELEMENT_KMS = 20;

  private static final int STEP_BLOCK = 32;

  /** A step this many times the usual one is a hole where pixels were cut out. */
  private static final double HOLE_RATIO = 1.7;

  private static final int ERROR_REACH = 6;

  private final Segment segment;
  private final double[] position;
  private final double[] widthKms;
  private final double[] flux;
  private final double[] error;
  private final double[] steadyError;
  private final double resolutionKms;

  public Pixels(Segment segment) {
    this.segment = segment;
    position = segment.wavelengthA().toDoubles();
    for (int i = 0; i < position.length; i++) {
      position[i] = Positions.of(position[i]);
    }
    widthKms = widths(position);
    flux = segment.flux().toDoubles();
    error = segment.error().toDoubles();
    steadyError = steadied(error);
    resolutionKms =
        Math.max(segment.resolutionKms(), count() == 0 ? 0 : 1.5 * widthKms[count() / 2]);
  }

  private Pixels(Pixels source, double[] divisor) {
    segment = source.segment;
    position = source.position;
    widthKms = source.widthKms;
    resolutionKms = source.resolutionKms;
    flux = divide(source.flux, divisor);
    error = divide(source.error, divisor);
    steadyError = divide(source.steadyError, divisor);
  }

  /** The same pixels with a known transmission taken out of their fluxes and errors. */
  public Pixels dividedBy(double[] transmission) {
    return new Pixels(this, transmission);
  }

  public String name() {
    return segment.name();
  }

  public int count() {
    return position.length;
  }

  /** The full width of an unresolved line: the instrument's, unless the pixels are coarser. */
  public double resolutionKms() {
    return resolutionKms;
  }

  /**
   * The resolution element, but no less than the width of an ordinary interstellar line. Every
   * scale that separates lines from continuum is a multiple of it.
   */
  public double elementKms() {
    return Math.max(resolutionKms, NARROWEST_ELEMENT_KMS);
  }

  public double position(int pixel) {
    return position[pixel];
  }

  public double widthKms(int pixel) {
    return widthKms[pixel];
  }

  /** How many pixels make a resolution element there; at least one. */
  public int perElement(int pixel) {
    return (int) Math.max(1, Math.min(count(), elementKms() / widthKms[pixel] + 0.5));
  }

  public boolean hasData(int pixel) {
    return error[pixel] > 0;
  }

  public double flux(int pixel) {
    return flux[pixel];
  }

  public double error(int pixel) {
    return error[pixel];
  }

  /**
   * The error to weight by. An error that comes from the pixel's own counts is small where the
   * noise happened to be negative, and would pull a weighted fit low.
   */
  public double steadyError(int pixel) {
    return steadyError[pixel];
  }

  /** The first pixel at or beyond a position; {@link #count} if there is none. */
  public int indexAt(double at) {
    int found = Arrays.binarySearch(position, at);
    return found >= 0 ? found : -found - 1;
  }

  /** From the outer edge of one pixel to that of the last before another. */
  public Interval extent(int from, int to) {
    return new Interval(
        position[from] - widthKms[from] / 2, position[to - 1] + widthKms[to - 1] / 2);
  }

  public Interval extent() {
    return extent(0, count());
  }

  /** At each pixel, linearly between nodes and level beyond them; zero if there are none. */
  public double[] interpolate(double[] nodeAt, double[] values) {
    double[] result = new double[count()];
    int next = 0;
    for (int i = 0; i < result.length && nodeAt.length > 0; i++) {
      double at = position[i];
      while (next < nodeAt.length && nodeAt[next] <= at) {
        next++;
      }
      if (next == 0 || next == nodeAt.length) {
        result[i] = values[Math.max(0, next - 1)];
      } else {
        double share = (at - nodeAt[next - 1]) / (nodeAt[next] - nodeAt[next - 1]);
        result[i] = values[next - 1] + share * (values[next] - values[next - 1]);
      }
    }
    return result;
  }

  private static double[] widths(double[] position) {
    int steps = position.length - 1;
    double[] widths = new double[position.length];
    for (int block = 0; block < steps; block += STEP_BLOCK) {
      int from = Math.max(0, Math.min(block, steps - STEP_BLOCK));
      double[] sample = new double[Math.min(STEP_BLOCK, steps)];
      for (int k = 0; k < sample.length; k++) {
        sample[k] = position[from + k + 1] - position[from + k];
      }
      double usual = Quantiles.of(sample, 0.75);
      for (int i = block; i < Math.min(steps, block + STEP_BLOCK); i++) {
        double step = sample[i - from] > HOLE_RATIO * usual ? usual : sample[i - from];
        widths[i] += i == 0 ? step : step / 2;
        widths[i + 1] += i + 1 == steps ? step : step / 2;
      }
    }
    return widths;
  }

  /** The mean of the nearby errors that are within a factor of two, so that bad pixels stay bad. */
  private static double[] steadied(double[] error) {
    double[] steady = new double[error.length];
    for (int i = 0; i < error.length; i++) {
      double low = error[i] / 2;
      double high = error[i] * 2;
      double sum = 0;
      int count = 0;
      int end = Math.min(error.length, i + ERROR_REACH + 1);
      for (int k = Math.max(0, i - ERROR_REACH); k < end; k++) {
        if (error[k] > low && error[k] < high) {
          sum += error[k];
          count++;
        }
      }
      steady[i] = count == 0 ? error[i] : sum / count;
    }
    return steady;
  }

  private static double[] divide(double[] values, double[] divisor) {
    double[] quotients = new double[values.length];
    for (int i = 0; i < values.length; i++) {
      quotients[i] = values[i] / divisor[i];
    }
    return quotients;
  }
}
