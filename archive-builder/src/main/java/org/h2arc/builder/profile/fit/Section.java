package org.h2arc.builder.profile.fit;

import java.util.Arrays;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.StatUtils;

/**
 * A level's chi-square against the strength of its lines, at one b. The curve is close to a
 * parabola, so a few nodes suffice; an interval is halved wherever the interpolation is in doubt.
 */
final class Section {
  private static final int MOST_NODES = 48;

  /**
   * The tolerance grows with a chi-square's excess over the best fit. At a poor b the whole section
   * lies far above the level's best fit, but the other levels may still force that b. So the excess
   * is counted from the section's own minimum, and only this share of that minimum's height is
   * added.
   */
  private static final double SHARE_OF_OFFSET = 0.2;

  /** An interval is cut into this many pieces, and the error is checked at each cut. */
  private static final int PIECES = 4;

  private final double[] strengths;
  private final double[] values;
  private final double[][] cubics;

  private Section(NavigableMap<Double, Double> nodes) {
    strengths = nodes.keySet().stream().mapToDouble(Double::doubleValue).toArray();
    values = nodes.values().stream().mapToDouble(Double::doubleValue).toArray();
    cubics = new double[strengths.length - 1][];
    Arrays.setAll(cubics, i -> Parabolas.cubic(strengths, values, i));
  }

  /**
   * Tabulates the chi-square, starting from the strengths in {@code seeds}, which number at least
   * two.
   *
   * @param best the level's lowest chi-square, as far as it is known
   */
  static Section of(DoubleUnaryOperator chiSquare, double[] seeds, double best) {
    NavigableMap<Double, Double> nodes = new TreeMap<>();
    Section section;
    double[] wanted = seeds;
    do {
      for (double strength : wanted) {
        nodes.put(strength, chiSquare.applyAsDouble(strength));
      }
      section = new Section(nodes);
      wanted = section.doubtfulMidpoints(best);
    } while (wanted.length > 0 && nodes.size() < MOST_NODES);
    return section;
  }

  private double[] doubtfulMidpoints(double best) {
    double lowest = StatUtils.min(values);
    double reference = lowest - SHARE_OF_OFFSET * Math.max(0, lowest - best);
    DoubleStream.Builder midpoints = DoubleStream.builder();
    for (int i = 0; i + 1 < strengths.length; i++) {
      boolean doubtful = false;
      for (int piece = 1; piece < PIECES; piece++) {
        double strength = strengths[i] + (strengths[i + 1] - strengths[i]) * piece / PIECES;
        Parabolas fit = Parabolas.at(strength, strengths, i);
        double error = fit.error(values);
        doubtful |= error > Parabolas.tolerance(fit.value(values) - error - reference);
      }
      if (doubtful) {
        midpoints.add((strengths[i] + strengths[i + 1]) / 2);
      }
    }
    return midpoints.build().toArray();
  }

  /** The interpolated chi-square, quickest for strengths in ascending order. */
  double[] at(double[] wanted) {
    double[] result = new double[wanted.length];
    int interval = 0;
    for (int k = 0; k < wanted.length; k++) {
      while (interval > 0 && wanted[k] < strengths[interval]) {
        interval--;
      }
      while (interval + 1 < cubics.length && wanted[k] >= strengths[interval + 1]) {
        interval++;
      }
      result[k] = at(wanted[k], interval);
    }
    return result;
  }

  /** Beyond the last node, which the data exclude, the curve is extended as a straight line. */
  private double at(double strength, int i) {
    int last = strengths.length - 1;
    if (strength > strengths[last]) {
      double slope = (values[last] - values[last - 1]) / (strengths[last] - strengths[last - 1]);
      return values[last] + Math.max(0, slope) * (strength - strengths[last]);
    }
    double t = (strength - strengths[i]) / (strengths[i + 1] - strengths[i]);
    double[] cubic = cubics[i];
    double value = cubic[0] + t * (cubic[1] + t * (cubic[2] + t * cubic[3]));
    // A steep rise at the next node can make the parabola dip, though the nodes here only rise.
    boolean rising = i > 0 && values[i - 1] <= values[i] && values[i] <= values[i + 1];
    return rising && value < values[i] ? values[i] : value;
  }
}
