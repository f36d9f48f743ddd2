package org.h2arc.builder.profile.model;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.h2arc.builder.continuum.Positions;
import org.h2arc.store.model.Interval;
import org.h2arc.store.model.Segment;

/**
 * Pixels, or bins of them, in order.
 *
 * @param flux NaN, like the error, where there are no data
 */
public record Samples(double[] centreKms, double[] widthKms, double[] flux, double[] error) {
  /** A step this many times the one beside it spans pixels that were cut out. */
  private static final double GAP_RATIO = 1.5;

  /** From a segment of at least two pixels. */
  public static Samples of(Segment segment) {
    double[] centres =
        Arrays.stream(segment.wavelengthA().toDoubles()).map(Positions::of).toArray();
    double[] widths = new double[centres.length];
    for (int i = 0; i < centres.length; i++) {
      // The smallest step nearby, since the others may span gaps.
      widths[i] = Double.POSITIVE_INFINITY;
      for (int k = Math.max(1, i - 2); k < Math.min(centres.length, i + 4); k++) {
        widths[i] = Math.min(widths[i], centres[k] - centres[k - 1]);
      }
    }
    return new Samples(centres, widths, segment.flux().toDoubles(), segment.error().toDoubles());
  }

  public int count() {
    return centreKms.length;
  }

  public double lowerEdgeKms(int i) {
    return centreKms[i] - widthKms[i] / 2;
  }

  public double upperEdgeKms(int i) {
    return centreKms[i] + widthKms[i] / 2;
  }

  /** The first sample that reaches beyond a position, or the count if there is none. */
  public int firstBeyond(double positionKms) {
    int found = Arrays.binarySearch(centreKms, positionKms);
    int next = found < 0 ? -found - 1 : found;
    return next > 0 && upperEdgeKms(next - 1) > positionKms ? next - 1 : next;
  }

  /** The samples that overlap a range. */
  public IntStream within(Interval rangeKms) {
    int from = firstBeyond(rangeKms.min());
    int to = from;
    while (to < count() && lowerEdgeKms(to) < rangeKms.max()) {
      to++;
    }
    return IntStream.range(from, to);
  }

  /** Samples {@code from} up to {@code to}, with flux and error in a new unit. */
  public Samples slice(int from, int to, double fluxUnit) {
    return new Samples(
        Arrays.copyOfRange(centreKms, from, to),
        Arrays.copyOfRange(widthKms, from, to),
        Arrays.stream(flux, from, to).map(value -> value / fluxUnit).toArray(),
        Arrays.stream(error, from, to).map(value -> value / fluxUnit).toArray());
  }

  /**
   * Averages neighbours into bins no wider than a limit, and drops samples with no data. The means
   * are unweighted, because errors that come from the counts would favour the low pixels.
   */
  public Samples binned(double widestKms) {
    double[][] bins = new double[4][count()];
    int size = 0;
    for (int from = 0; from < count(); ) {
      int to = endOfBin(from, widestKms);
      if (!Double.isNaN(flux[from])) {
        bins[0][size] = (lowerEdgeKms(from) + upperEdgeKms(to - 1)) / 2;
        bins[1][size] = upperEdgeKms(to - 1) - lowerEdgeKms(from);
        for (int i = from; i < to; i++) {
          bins[2][size] += flux[i] / (to - from);
          bins[3][size] += error[i] * error[i];
        }
        bins[3][size] = Math.sqrt(bins[3][size]) / (to - from);
        size++;
      }
      from = to;
    }
    return new Samples(bins[0], bins[1], bins[2], bins[3]).slice(0, size, 1);
  }

  private int endOfBin(int from, double widestKms) {
    int to = from + 1;
    while (to < count()
        && !Double.isNaN(flux[from] + flux[to])
        && centreKms[to] - centreKms[to - 1] < GAP_RATIO * widthKms[to]
        && upperEdgeKms(to) - lowerEdgeKms(from) <= widestKms) {
      to++;
    }
    return to;
  }
}
