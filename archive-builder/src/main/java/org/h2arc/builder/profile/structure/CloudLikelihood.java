package org.h2arc.builder.profile.structure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.h2arc.builder.profile.fit.Linearisation;
import org.h2arc.builder.profile.model.BandCholesky;
import org.h2arc.builder.profile.model.Vectors;

/**
 * The chi-square of a cloud's structure, in microseconds. Every structure that the data allow has
 * nearly the flux of the best fit, however different its parameters. So the continuum, the
 * instrument and the other clouds respond linearly to a change of flux, and are marginalised once.
 * What remains is |sum of the levels' vectors - target|^2, with a level's vector linear in the
 * coordinates of its profile.
 */
final class CloudLikelihood {
  /** Keeps the factor finite along what the continuum can mimic; coordinates are in sigmas. */
  private static final double RIDGE = 1e-6;

  private final List<LevelBasis> bases;

  /** Each level's rows of the curvature's Cholesky factor. */
  private final double[][][] rows;

  private final double[] target;

  /** The change in the summed vector if the whole cloud moves by 1 km/s. */
  private final double[] perVelocity;

  private final double velocityVariance;

  /**
   * Learns the bases from examples, and prices them.
   *
   * @param velocitySigmaKms the prior width of the cloud's velocity, which is marginalised
   */
  CloudLikelihood(
      CloudData data,
      List<SampledLevel> levels,
      List<Structure> examples,
      double velocitySigmaKms) {
    Structure best = data.best();
    List<Structure> all = new ArrayList<>(examples);
    all.addAll(
        List.of(
            best,
            best.withAll(part -> part.movedBy(0.5)),
            best.withAll(part -> part.movedBy(-0.5))));
    bases = levels.parallelStream().map(level -> level.learn(data, all)).toList();
    List<List<CloudData.Change>> changes =
        new ArrayList<>(Collections.nCopies(data.levels().size(), List.of()));
    for (int k = 0; k < levels.size(); k++) {
      changes.set(levels.get(k).level(), bases.get(k).changes());
    }
    Linearisation.Quadratic quadratic = data.price(changes);
    double[][] band = new double[quadratic.pull().length][];
    for (int i = 0; i < band.length; i++) {
      band[i] = new double[i + 1];
      for (int k = 0; k <= i; k++) {
        band[i][k] = quadratic.curvature()[i][i - k] + (k == 0 ? RIDGE : 0);
      }
    }
    target = quadratic.pull().clone();
    new BandCholesky(band).whiten(target);
    rows = new double[levels.size()][][];
    for (int k = 0, first = 0; k < rows.length; first += rows[k++].length) {
      int count = changes.get(levels.get(k).level()).size();
      rows[k] =
          Arrays.stream(band, first, first + count)
              .map(CloudLikelihood::reversed)
              .toArray(double[][]::new);
    }
    perVelocity = new double[target.length];
    for (int place = 0; place < levels.size(); place++) {
      int level = levels.get(place).level();
      Quadrature quadrature = levels.get(place).quadrature(best.offsetsKms(), best.bKms(level));
      Vectors.add(
          perVelocity,
          1,
          vector(place, quadrature, best.columns(level), best.main().velocityKms() + 0.5));
      Vectors.add(
          perVelocity,
          -1,
          vector(place, quadrature, best.columns(level), best.main().velocityKms() - 0.5));
    }
    velocityVariance =
        velocitySigmaKms == 0
            ? 0
            : 1
                / (Vectors.dot(perVelocity, perVelocity)
                    + 1 / (velocitySigmaKms * velocitySigmaKms));
  }

  private static double[] reversed(double[] row) {
    double[] reversed = new double[row.length];
    Arrays.setAll(reversed, i -> row[row.length - 1 - i]);
    return reversed;
  }

  /** For the level at this place among those sampled. */
  double[] vector(int place, Quadrature quadrature, double[] columns, double shiftKms) {
    double[] coordinates = bases.get(place).coordinates(quadrature, columns, shiftKms);
    double[] vector = new double[target.length];
    for (int r = 0; r < coordinates.length; r++) {
      double[] row = rows[place][r];
      for (int i = 0; i < row.length; i++) {
        vector[i] += coordinates[r] * row[i];
      }
    }
    return vector;
  }

  /** Less that of the best fit. */
  double chiSquare(double[][] vectors) {
    double[] residual = residual(vectors);
    double pull = Vectors.dot(perVelocity, residual);
    return Vectors.dot(residual, residual)
        - Vectors.dot(target, target)
        - velocityVariance * pull * pull;
  }

  /** The mean of the marginalised shift of the whole cloud. */
  double shiftKms(double[][] vectors) {
    return velocityVariance * Vectors.dot(perVelocity, residual(vectors));
  }

  /** Its standard deviation. */
  double shiftSigmaKms() {
    return Math.sqrt(velocityVariance);
  }

  private double[] residual(double[][] vectors) {
    double[] residual = target.clone();
    for (double[] vector : vectors) {
      Vectors.add(residual, -1, vector);
    }
    return residual;
  }
}
