package org.h2arc.builder.posterior;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.NonPositiveDefiniteMatrixException;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.random.MersenneTwister;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.special.Erf;
import org.h2arc.store.grid.Axis;

/**
 * The seeded uniform numbers behind a sightline's joint draws. Draws are their images under
 * quantile functions, so a small change in the data makes a small change in every draw.
 */
final class RandomQuantiles {
  static final int DRAWS = 40_000;

  private static final int DOPPLER_STREAM = 1;
  private static final int COLUMN_STREAM = 2;
  private static final int COPULA_STREAM = 3;
  private static final int MODEL_STREAM = 4;

  /** Linear interpolation of the normal distribution on this axis errs by under 1e-5. */
  private static final Axis NORMAL_SCORES = Axis.spanning(-6, 6, 0.01);

  private final List<String> components;
  private final Map<ColumnCorrelation.Key, double[]> correlated;

  RandomQuantiles(List<String> components, ColumnCorrelation correlation) {
    this.components = components;
    this.correlated = correlation.keys().isEmpty() ? Map.of() : copula(correlation);
  }

  double[] forDoppler(String component, int j) {
    return uniforms(DOPPLER_STREAM, component, j);
  }

  double[] forModel(String component) {
    return uniforms(MODEL_STREAM, component, 0);
  }

  double[] forColumn(String component, int j) {
    double[] shared = correlated.get(new ColumnCorrelation.Key(component, j));
    return shared == null ? uniforms(COLUMN_STREAM, component, j) : shared;
  }

  private double[] uniforms(int stream, String component, int j) {
    RandomGenerator random =
        new MersenneTwister(new int[] {stream, components.indexOf(component), j});
    double[] uniforms = new double[DRAWS];
    Arrays.setAll(uniforms, i -> random.nextDouble());
    return uniforms;
  }

  private static Map<ColumnCorrelation.Key, double[]> copula(ColumnCorrelation correlation) {
    double[][] factor = choleskyFactor(correlation);
    double[] normalMass =
        Arrays.stream(NORMAL_SCORES.values()).map(z -> Erf.erfc(-z / Math.sqrt(2)) / 2).toArray();
    RandomGenerator random = new MersenneTwister(COPULA_STREAM);
    double[][] uniforms = new double[factor.length][DRAWS];
    double[] independent = new double[factor.length];
    for (int draw = 0; draw < DRAWS; draw++) {
      for (int key = 0; key < factor.length; key++) {
        independent[key] = random.nextGaussian();
        double score = 0;
        for (int other = 0; other <= key; other++) {
          score += factor[key][other] * independent[other];
        }
        double position =
            Math.max(0, Math.min(normalMass.length - 2, NORMAL_SCORES.position(score)));
        int below = (int) position;
        uniforms[key][draw] =
            normalMass[below] + (position - below) * (normalMass[below + 1] - normalMass[below]);
      }
    }
    Map<ColumnCorrelation.Key, double[]> byKey = new HashMap<>();
    for (int key = 0; key < uniforms.length; key++) {
      byKey.put(correlation.keys().get(key), uniforms[key]);
    }
    return byKey;
  }

  /** Levels that are wholly degenerate make the matrix singular; it is shrunk just enough. */
  private static double[][] choleskyFactor(ColumnCorrelation correlation) {
    int size = correlation.keys().size();
    for (double shrinkage = 1e-8; ; shrinkage *= 10) {
      RealMatrix matrix = MatrixUtils.createRealIdentityMatrix(size);
      for (int row = 0; row < size; row++) {
        for (int column = 0; column < size; column++) {
          matrix.setEntry(
              row, column, correlation.between(row, column) / (row == column ? 1 : 1 + shrinkage));
        }
      }
      try {
        return new CholeskyDecomposition(matrix).getL().getData();
      } catch (NonPositiveDefiniteMatrixException e) {
        if (shrinkage > 1) {
          throw new IllegalArgumentException("not a correlation matrix", e);
        }
      }
    }
  }
}
