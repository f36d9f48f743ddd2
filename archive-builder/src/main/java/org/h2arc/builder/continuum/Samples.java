package org.h2arc.builder.continuum;

/**
 * Noisy values of a function. The arrays are shared, not copied.
 *
 * @param x in increasing order
 * @param variance infinite for a point that is to be predicted but not fitted, whose y is ignored
 */
@SuppressWarnings("ArrayRecordComponent")
public record Samples(double[] x, double[] y, double[] variance) {
  boolean fitted(int index) {
    return variance[index] < Double.POSITIVE_INFINITY;
  }
}
