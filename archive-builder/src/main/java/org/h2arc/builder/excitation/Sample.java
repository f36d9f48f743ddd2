package org.h2arc.builder.excitation;

import java.util.Arrays;
import org.h2arc.builder.statistics.Quantiles;
import org.h2arc.store.grid.Axis;
import org.h2arc.store.grid.Distribution;

/** Draws of one quantity, sorted. */
final class Sample {
  /** The bins in which modes are counted. With more, sampling noise would make false modes. */
  private static final int MODE_BINS = 40;

  private final double[] sorted;

  Sample(double[] draws) {
    sorted = draws.clone();
    Arrays.sort(sorted);
  }

  double quantile(double probability) {
    return Quantiles.ofSorted(sorted, 0, probability);
  }

  boolean isMultimodal() {
    double low = quantile(0.005);
    double step = (quantile(0.995) - low) / MODE_BINS;
    return step > 0
        && Distribution.histogram(new Axis(low, step, MODE_BINS + 1), sorted).isMultimodal();
  }
}
