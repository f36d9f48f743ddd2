package org.h2arc.builder.profile.structure;

import java.util.Arrays;
import org.apache.commons.math3.util.FastMath;
import org.h2arc.builder.profile.model.Cells;
import org.h2arc.builder.profile.model.Vectors;
import org.h2arc.builder.statistics.Normal;

/**
 * Holds a line's absorption as a short vector: even cells across the core, where the sub-components
 * lie, and then samples of the blue and the red damping wing, evenly spaced in the log of velocity.
 * A smooth taper hands the absorption over from the one to the other.
 */
final class ProfileCells {
  private static final int TAPER_CELLS = 10;

  /** A cubic through samples this far apart follows exp(-c / v^2) to 0.1 %. */
  private static final double WING_RATIO = 1.25;

  private static final int CUBIC = 4;

  private final double cellKms;
  private final double coreKms;
  private final int coreCells;
  private final double[] wingKms;

  /**
   * Lays out the vector.
   *
   * @param coreKms how far from the centre the Doppler cores reach
   * @param reachKms how far the wings do
   */
  ProfileCells(double cellKms, double coreKms, double reachKms) {
    this.cellKms = cellKms;
    this.coreKms = coreKms;
    coreCells = (int) Math.ceil(coreKms / cellKms) + TAPER_CELLS + 2;
    double furthestKms = Math.max(reachKms, edgeKms());
    wingKms = new double[Math.max(CUBIC, (int) Math.ceil(wingPosition(furthestKms)) + 1)];
    Arrays.setAll(wingKms, k -> coreKms * FastMath.pow(WING_RATIO, k));
  }

  private double wingPosition(double distanceKms) {
    return FastMath.log(distanceKms / coreKms) / FastMath.log(WING_RATIO);
  }

  int size() {
    return firstWing() + 2 * wingKms.length;
  }

  /** The index of the first sample of a wing; the cells come before it. */
  int firstWing() {
    return 2 * coreCells + 1;
  }

  double cellKms() {
    return cellKms;
  }

  /** Where the taper ends. */
  double edgeKms() {
    return coreKms + TAPER_CELLS * cellKms;
  }

  /** The velocity of a wing's sample. Blue and red samples alternate. */
  double wingKms(int index) {
    int sample = index - firstWing();
    return (sample % 2 == 0 ? -1 : 1) * wingKms[sample / 2];
  }

  /** The share of the absorption at a velocity that the cells hold. */
  double coreShare(double velocityKms) {
    double t = (edgeKms() - Math.abs(velocityKms)) / (TAPER_CELLS * cellKms);
    if (t <= 0 || t >= 1) {
      return t <= 0 ? 0 : 1;
    }
    return t * t * t * (10 - t * (15 - 6 * t));
  }

  boolean isClearOfTaper(int index) {
    return (Math.abs(index - coreCells) + 2) * cellKms < coreKms;
  }

  /** The fractional index of a velocity among the cells. */
  double indexOf(double velocityKms) {
    return coreCells + velocityKms / cellKms;
  }

  /** The linear map from a vector to the absorption on even cells, out to the ends of the wings. */
  Expansion expansion() {
    int reach = Math.max(coreCells, (int) (wingKms[wingKms.length - 1] / cellKms));
    int[] first = new int[reach + 1];
    double[][] weights = new double[reach + 1][CUBIC];
    for (int cell = (int) (coreKms / cellKms) + 1; cell <= reach; cell++) {
      double position = wingPosition(cell * cellKms);
      first[cell] = Math.max(0, Math.min(wingKms.length - CUBIC, (int) position - 1));
      Vectors.add(
          weights[cell],
          1 - coreShare(cell * cellKms),
          Cells.cubicWeights(position - first[cell] - 1));
    }
    return vector -> {
      double[] depth = new double[2 * reach + 1];
      System.arraycopy(vector, 0, depth, reach - coreCells, firstWing());
      for (int cell = 1; cell <= reach; cell++) {
        for (int k = 0; k < CUBIC; k++) {
          int blue = firstWing() + 2 * (first[cell] + k);
          depth[reach - cell] += weights[cell][k] * vector[blue];
          depth[reach + cell] += weights[cell][k] * vector[blue + 1];
        }
      }
      return depth;
    };
  }

  /** Turns a vector into the absorption on an odd number of cells, centred on the line. */
  interface Expansion {
    double[] onCells(double[] vector);
  }

  /**
   * The rows of a matrix that blurs a vector as a Gaussian line-spread function would. The squared
   * length of the result is about the integral of the squared absorption, in km/s.
   */
  double[][] blur(double fwhmKms) {
    double sigmaCells = fwhmKms / Normal.FWHM_PER_SIGMA / cellKms;
    int stride = Math.max(1, (int) sigmaCells);
    int coreRows = firstWing() / stride + 1;
    double[][] rows = new double[coreRows + 2 * wingKms.length][size()];
    double scale = Math.sqrt(stride * cellKms) / (Normal.SQRT_TWO_PI * sigmaCells);
    for (int row = 0; row < coreRows; row++) {
      for (int cell = 0; cell < firstWing(); cell++) {
        double offset = (cell - row * stride) / sigmaCells;
        rows[row][cell] = scale * FastMath.exp(-offset * offset / 2);
      }
    }
    for (int index = firstWing(); index < size(); index++) {
      double spanKms = Math.abs(wingKms(index)) * FastMath.log(WING_RATIO);
      rows[coreRows + index - firstWing()][index] = Math.sqrt(spanKms);
    }
    return rows;
  }
}
