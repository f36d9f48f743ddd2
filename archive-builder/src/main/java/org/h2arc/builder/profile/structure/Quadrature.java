package org.h2arc.builder.profile.structure;

import java.util.Arrays;
import org.h2arc.builder.profile.model.Cells;
import org.h2arc.builder.profile.model.Vectors;

/**
 * Points that resolve the profiles of one level's parts, however narrow, with each part's Voigt
 * terms at them. The spacing varies smoothly, so a plain weighted sum converges as fast as the
 * trapezoidal rule does on an even grid. Velocities are counted from the first part.
 */
final class Quadrature {
  /** Points per b within a Doppler core, which gives a saturated line's width to 0.1 %. */
  private static final double POINTS_PER_B = 3;

  /** In units of b. Damping wings take over from the Doppler core at about this distance. */
  private static final double CORE = 3.2;

  /** Outside a core, the spacing as a share of the distance from it. */
  private static final double GROWTH = 0.25;

  private static final int STENCIL = 2;

  /** An optical depth that no spectrum could show. */
  private static final double CLEAR = 1e-6;

  private final double[] offsetsKms;
  private final double[] bKms;
  private final double[] pointsKms;
  private final double[] weightsKms;
  private final double[][] gaussian;
  private final double[][] damping;

  /**
   * Places the points.
   *
   * @param reachKms how far they extend on either side
   * @param widestKms their largest spacing
   */
  Quadrature(double[] offsetsKms, double[] bKms, double reachKms, double widestKms) {
    this.offsetsKms = offsetsKms;
    this.bKms = bKms;
    double[] marched = march(reachKms, widestKms);
    int count = marched.length - 2 * STENCIL;
    pointsKms = Arrays.copyOfRange(marched, STENCIL, STENCIL + count);
    weightsKms = new double[count];
    for (int i = 0; i < count; i++) {
      weightsKms[i] = (8 * (marched[i + 3] - marched[i + 1]) - (marched[i + 4] - marched[i])) / 12;
    }
    gaussian = new double[bKms.length][count];
    damping = new double[bKms.length][count];
    for (int part = 0; part < bKms.length; part++) {
      double inverseB = 1 / bKms[part];
      for (int i = 0; i < count; i++) {
        double x = Math.abs(pointsKms[i] - offsetsKms[part]) * inverseB;
        gaussian[part][i] = VoigtTable.gaussian(x) * inverseB;
        damping[part][i] = VoigtTable.damping(x) * inverseB * inverseB;
      }
    }
  }

  private double[] march(double reachKms, double widestKms) {
    double[] points = new double[128];
    int count = 0;
    double endKms = reachKms + STENCIL * widestKms;
    double square = widestKms * widestKms;
    double leastDensity = 1 / (square * square);
    for (double velocityKms = -endKms; velocityKms < endKms; count++) {
      if (count == points.length) {
        points = Arrays.copyOf(points, 2 * count);
      }
      points[count] = velocityKms;
      // A sum of inverse fourth powers is a smooth stand-in for the least of the spacings.
      double density = leastDensity;
      for (int part = 0; part < bKms.length; part++) {
        double fine = bKms[part] * (1 / POINTS_PER_B);
        double outside = Math.abs(velocityKms - offsetsKms[part]) - CORE * bKms[part];
        double coarse = outside > 0 ? GROWTH * outside : 0;
        double spacing = fine * fine + coarse * coarse;
        density += 1 / (spacing * spacing);
      }
      velocityKms += 1 / Math.sqrt(Math.sqrt(density));
    }
    return Arrays.copyOf(points, count);
  }

  boolean serves(double[] otherOffsetsKms, double[] otherBKms) {
    return Arrays.equals(offsetsKms, otherOffsetsKms) && Arrays.equals(bKms, otherBKms);
  }

  double[] pointsKms() {
    return pointsKms;
  }

  double[] weightsKms() {
    return weightsKms;
  }

  /** The parts' Gaussian terms at the points, summed with these columns. */
  double[] gaussian(double[] columns) {
    return sum(gaussian, columns);
  }

  /** The parts' damping terms at the points, summed with these columns. */
  double[] damping(double[] columns) {
    return sum(damping, columns);
  }

  private double[] sum(double[][] terms, double[] columns) {
    double[] sum = new double[pointsKms.length];
    for (int part = 0; part < columns.length; part++) {
      Vectors.add(sum, columns[part], terms[part]);
    }
    return sum;
  }

  /** The absorption of each of these lines, one vector after the other, shifted by a velocity. */
  double[] absorption(double[] columns, Line[] lines, ProfileCells cells, double shiftKms) {
    int size = cells.size();
    double[] vectors = new double[lines.length * size];
    double[] gaussians = gaussian(columns);
    double[] dampings = damping(columns);
    double perCell = 1 / cells.cellKms();
    for (int i = 0; i < pointsKms.length; i++) {
      double share = cells.coreShare(pointsKms[i] + shiftKms) * weightsKms[i] * perCell;
      if (share > 0 && lines[0].depth(gaussians[i], dampings[i]) > CLEAR) {
        double index = cells.indexOf(pointsKms[i] + shiftKms);
        double[] cubic = Cells.cubicWeights(index - (int) index);
        for (int line = 0, cell = (int) index; line < lines.length; line++, cell += size) {
          double absorbed =
              share * VoigtTable.absorbed(lines[line].depth(gaussians[i], dampings[i]));
          vectors[cell - 1] += cubic[0] * absorbed;
          vectors[cell] += cubic[1] * absorbed;
          vectors[cell + 1] += cubic[2] * absorbed;
          vectors[cell + 2] += cubic[3] * absorbed;
        }
      }
    }
    for (int index = cells.firstWing(); index < size; index++) {
      sample(columns, lines, cells.wingKms(index) - shiftKms, vectors, index);
    }
    return vectors;
  }

  private void sample(double[] columns, Line[] lines, double atKms, double[] vectors, int index) {
    double gaussians = 0;
    double dampings = 0;
    for (int part = 0; part < columns.length; part++) {
      double inverseB = 1 / bKms[part];
      double x = Math.abs(atKms - offsetsKms[part]) * inverseB;
      gaussians += columns[part] * VoigtTable.gaussian(x) * inverseB;
      dampings += columns[part] * VoigtTable.damping(x) * inverseB * inverseB;
    }
    int size = vectors.length / lines.length;
    for (int line = 0; line < lines.length; line++) {
      vectors[line * size + index] = VoigtTable.absorbed(lines[line].depth(gaussians, dampings));
    }
  }
}
