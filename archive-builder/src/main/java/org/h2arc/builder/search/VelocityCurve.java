package org.h2arc.builder.search;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.h2arc.store.grid.Axis;
import org.h2arc.store.model.VelocitySearch.Peak;

/** Significance against velocity. */
final class VelocityCurve {
  /** A peak's top is flattened by the limit on each line's score, so its centre is a centroid. */
  private static final double CENTROID_ABOVE = 0.7;

  private final Axis velocityKms;
  private final double[] values;

  VelocityCurve(Axis velocityKms, double[] values) {
    this.velocityKms = velocityKms;
    this.values = values;
  }

  double[] values() {
    return values;
  }

  double at(int index) {
    return values[index];
  }

  /** The indices of the local maxima that reach a height, from the highest down. */
  List<Integer> maxima(double height) {
    return IntStream.range(1, values.length - 1)
        .filter(k -> values[k] >= height && values[k] > values[k - 1] && values[k] >= values[k + 1])
        .boxed()
        .sorted(Comparator.comparingDouble(k -> -values[k]))
        .toList();
  }

  /** To a tenth of a km/s. */
  double centreKms(int index) {
    double floor = CENTROID_ABOVE * values[index];
    double weight = values[index] - floor;
    double moment = 0;
    for (int side = -1; side <= 1; side += 2) {
      for (int k = index + side; k >= 0 && k < values.length && values[k] > floor; k += side) {
        if (values[k] > values[k - side] + 0.05 * values[index] || values[k] > values[index]) {
          break;
        }
        weight += values[k] - floor;
        moment += (values[k] - floor) * (k - index);
      }
    }
    return tenths(velocityKms.at(index) + velocityKms.step() * moment / weight);
  }

  Peak peak(int index, boolean accepted, String reason) {
    return new Peak(centreKms(index), tenths(values[index]), accepted, reason);
  }

  static double tenths(double value) {
    return Math.rint(10 * value) / 10 + 0.0;
  }
}
