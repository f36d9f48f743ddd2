package org.h2arc.builder.width;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.h2arc.builder.statistics.Normal;

/**
 * Gaussians fitted together to a line and its neighbours. Only a strong line's centre and spread
 * may move, since a free fit to a weak line finds the deepest noise and runs high (Portillo et al.
 * 2020). With none strong the fit is linear. All pixels weigh the same, so that a saturated core,
 * with its small errors, does not outvote the wings; their true errors are then propagated.
 */
final class GaussianFit {
  /**
   * One Gaussian.
   *
   * @param centreFreedomKms the prior error of its centre; zero fixes the centre and the spread
   */
  record Term(
      String label, double widthKms, double position, double sigmaKms, double centreFreedomKms) {
    boolean free() {
      return centreFreedomKms > 0;
    }

    double peakDepth() {
      return widthKms / (Normal.SQRT_TWO_PI * sigmaKms);
    }
  }

  /**
   * @param width that of the first term
   * @param chiSquare reduced: the summed squares of the residuals over those of the pixels' errors
   */
  record Result(LineWindow.Measurement width, List<Term> terms, double chiSquare) {}

  /** The prior error of a free spread, as a fraction. */
  private static final double SPREAD_FREEDOM = 0.25;

  private static final int MAX_ITERATIONS = 30;
  private static final double CONVERGED = 0.02;

  private final LineWindow window;
  private final List<Term> start;
  private final double typicalError;

  /** Of each parameter, in order: a term's width and, if it is free, its centre and spread. */
  private final double[] initial;

  private final double[] priorWeight;

  private GaussianFit(LineWindow window, List<Term> start) {
    this.window = window;
    this.start = start;
    typicalError = typicalError(window);
    int count = start.stream().mapToInt(term -> term.free() ? 3 : 1).sum();
    initial = new double[count];
    priorWeight = new double[count];
    int p = 0;
    for (Term term : start) {
      initial[p++] = term.widthKms;
      if (term.free()) {
        priorWeight[p++] = square(typicalError / term.centreFreedomKms);
        initial[p] = term.sigmaKms;
        priorWeight[p++] = square(typicalError / (SPREAD_FREEDOM * term.sigmaKms));
      }
    }
  }

  /** Empty if the pixels cannot tell the terms apart, or the fit does not settle. */
  static Optional<Result> of(LineWindow window, List<Term> start) {
    return new GaussianFit(window, start).solve();
  }

  /** Gauss-Newton, with each step cut short where it would move a shape far. */
  private Optional<Result> solve() {
    double[] parameters = initial.clone();
    for (int iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
      double[][] jacobian = new double[parameters.length][window.count()];
      double[] residual = residual(terms(parameters), jacobian);
      DecompositionSolver normal = normalEquations(jacobian);
      if (!normal.isNonSingular()) {
        return Optional.empty();
      }
      double[] gradient = new double[parameters.length];
      for (int p = 0; p < gradient.length; p++) {
        gradient[p] = dot(jacobian[p], residual) - priorWeight[p] * (parameters[p] - initial[p]);
      }
      double[] step = normal.solve(new ArrayRealVector(gradient, false)).toArray();
      double largest = largestMove(parameters, step);
      double share = Math.min(iteration < MAX_ITERATIONS / 3 ? 1 : 0.5, 0.3 / largest);
      for (int p = 0; p < step.length; p++) {
        parameters[p] += share * step[p];
      }
      if (largest < CONVERGED) {
        return Optional.of(result(terms(parameters), jacobian, normal));
      }
    }
    return Optional.empty();
  }

  /** The largest step of any centre or spread, in units of its term's spread. */
  private double largestMove(double[] parameters, double[] step) {
    double largest = 0;
    int p = 0;
    for (Term term : start) {
      if (term.free()) {
        double move = Math.max(Math.abs(step[p + 1]), Math.abs(step[p + 2]));
        largest = Math.max(largest, move / parameters[p + 2]);
      }
      p += term.free() ? 3 : 1;
    }
    return largest;
  }

  private List<Term> terms(double[] parameters) {
    List<Term> terms = new ArrayList<>();
    int p = 0;
    for (Term term : start) {
      double width = parameters[p++];
      double position = term.position + (term.free() ? parameters[p++] : 0);
      double sigma = term.free() ? parameters[p++] : term.sigmaKms;
      terms.add(new Term(term.label, width, position, sigma, term.centreFreedomKms));
    }
    return terms;
  }

  /** Data less model, filling in the model's derivatives on the way. */
  private double[] residual(List<Term> terms, double[][] jacobian) {
    double[] residual = window.depth.clone();
    int p = 0;
    for (Term term : terms) {
      for (int k = 0; k < residual.length; k++) {
        double z = (window.position[k] - term.position) / term.sigmaKms;
        if (window.usable(k) && Math.abs(z) < 5) {
          double shape = StrictMath.exp(-z * z / 2) / (Normal.SQRT_TWO_PI * term.sigmaKms);
          residual[k] -= term.widthKms * shape;
          jacobian[p][k] = shape;
          if (term.free()) {
            jacobian[p + 1][k] = term.widthKms * shape * z / term.sigmaKms;
            jacobian[p + 2][k] = term.widthKms * shape * (z * z - 1) / term.sigmaKms;
          }
        }
      }
      p += term.free() ? 3 : 1;
    }
    return residual;
  }

  private DecompositionSolver normalEquations(double[][] jacobian) {
    double[][] matrix = new double[jacobian.length][jacobian.length];
    for (int p = 0; p < matrix.length; p++) {
      for (int q = 0; q <= p; q++) {
        matrix[p][q] = dot(jacobian[p], jacobian[q]);
        matrix[q][p] = matrix[p][q];
      }
      matrix[p][p] += priorWeight[p];
    }
    return new LUDecomposition(new Array2DRowRealMatrix(matrix, false)).getSolver();
  }

  private Result result(List<Term> terms, double[][] jacobian, DecompositionSolver normal) {
    ArrayRealVector first = new ArrayRealVector(jacobian.length);
    first.setEntry(0, 1);
    double[] row = normal.solve(first).toArray();
    double[] response = new double[window.count()];
    double fromPriors = 0;
    for (int p = 0; p < row.length; p++) {
      for (int k = 0; k < response.length; k++) {
        response[k] += row[p] * jacobian[p][k];
      }
      fromPriors += square(row[p] * typicalError) * priorWeight[p];
    }
    LineWindow.Measurement width = window.withErrors(terms.get(0).widthKms, response);
    double noise = Math.sqrt(square(width.noiseKms()) + fromPriors);
    double[] residual = residual(terms, jacobian);
    return new Result(
        new LineWindow.Measurement(width.kms(), noise, width.continuumKms()),
        terms,
        dot(residual, residual) / dot(window.error, window.error));
  }

  private static double typicalError(LineWindow window) {
    long usable = Arrays.stream(window.error).filter(error -> error > 0).count();
    return Math.sqrt(dot(window.error, window.error) / usable);
  }

  private static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int k = 0; k < a.length; k++) {
      sum += a[k] * b[k];
    }
    return sum;
  }

  private static double square(double value) {
    return value * value;
  }
}
