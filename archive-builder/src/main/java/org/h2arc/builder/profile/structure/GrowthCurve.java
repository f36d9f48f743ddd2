package org.h2arc.builder.profile.structure;

import org.apache.commons.math3.util.FastMath;
import org.h2arc.builder.profile.model.Vectors;

/**
 * The equivalent width of a level's typical line as all its parts grow together. The data fix that
 * width far better than any column, so the sampler holds it while it changes the structure.
 */
final class GrowthCurve {
  /** In ln N. A last step this short is taken on trust, which errs by about its square. */
  private static final double SHORT_STEP = 0.01;

  private static final double LONGEST_STEP = 3;
  private static final int MOST_STEPS = 40;

  /**
   * One point of the curve.
   *
   * @param lnScale the natural log of the factor on the columns
   * @param lnWidth of the equivalent width in km/s
   * @param slope the derivative of the one by the other
   * @param centreKms the mean velocity of the absorption
   */
  record Point(double lnScale, double lnWidth, double slope, double centreKms) {}

  private final Quadrature quadrature;
  private final double[] depth;

  /** The wings' optical depth times the squared velocity. */
  private final double wing;

  GrowthCurve(Quadrature quadrature, double[] columns, Line line) {
    this.quadrature = quadrature;
    depth = quadrature.gaussian(columns);
    double[] damping = quadrature.damping(columns);
    for (int i = 0; i < depth.length; i++) {
      depth[i] = line.depth(depth[i], damping[i]);
    }
    double total = 0;
    for (double column : columns) {
      total += column;
    }
    wing = line.depth(0, total) / Math.sqrt(Math.PI);
  }

  Point at(double lnScale) {
    double scale = FastMath.exp(lnScale);
    double[] pointsKms = quadrature.pointsKms();
    double[] weightsKms = quadrature.weightsKms();
    double width = 0;
    double growth = 0;
    double moment = 0;
    for (int i = 0; i < depth.length; i++) {
      double scaled = scale * depth[i];
      double absorbed = VoigtTable.absorbed(scaled);
      width += weightsKms[i] * absorbed;
      moment += weightsKms[i] * absorbed * pointsKms[i];
      growth += weightsKms[i] * (1 - absorbed) * scaled;
    }
    // Beyond the points. Any smooth rise would serve; this one is exact for a broad trough.
    double endKms = -pointsKms[0];
    double area = Math.PI * wing * scale;
    double root = Math.sqrt(endKms * endKms + area);
    width += 2 * area / (root + endKms);
    growth += area / root;
    return new Point(lnScale, FastMath.log(width), growth / width, moment / width);
  }

  /** The point with this width, by Newton's method within a bracket. */
  Point reach(double lnWidth) {
    double low = Double.NEGATIVE_INFINITY;
    double high = Double.POSITIVE_INFINITY;
    Point point = at(0);
    for (int round = 0; round < MOST_STEPS; round++) {
      double step = (lnWidth - point.lnWidth) / point.slope;
      if (Math.abs(step) < SHORT_STEP) {
        return new Point(point.lnScale + step, lnWidth, point.slope, point.centreKms);
      } else if (step > 0) {
        low = point.lnScale;
      } else {
        high = point.lnScale;
      }
      double next = point.lnScale + Vectors.clamp(step, -LONGEST_STEP, LONGEST_STEP);
      point = at(next > low && next < high ? next : (low + high) / 2);
    }
    return point;
  }
}
