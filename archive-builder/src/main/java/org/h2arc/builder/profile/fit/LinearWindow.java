package org.h2arc.builder.profile.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.h2arc.builder.profile.model.Continuum;
import org.h2arc.builder.profile.model.Patch;
import org.h2arc.builder.profile.model.SpectrumModel;
import org.h2arc.builder.profile.model.Vectors;
import org.h2arc.builder.profile.model.WindowSlopes;

/**
 * A window's cost to second order about a model, with the continuum held: the cost changes by d.d -
 * 2 pull.d, for a change d in the weighted model. The Jacobian J is held by rows, since few
 * absorbers touch any one bin.
 */
final class LinearWindow {
  private final Continuum.Piece continuum;

  /** The change in the weighted model per change in a bin's transmission. */
  private final double[] gain;

  /** Minus half the cost's derivative by a bin's transmission. */
  private final double[] pull;

  private final int[] parameters;
  private final double[] parameterPull;

  private final int[] rowStart;
  private final short[] rowColumn;
  private final float[] rowValue;

  /**
   * Linearises one window.
   *
   * @param projections gives the vector of a parameter, to which its effect on the continuum's
   *     coefficients is added
   */
  LinearWindow(
      SpectrumModel model,
      List<WindowSlopes.Slope> slopes,
      int window,
      IntFunction<double[]> projections) {
    SpectrumModel.Part part = model.part(window);
    continuum = part.continuum();
    double temper =
        model.continuum(model.problem().windows().get(window).segment()).prior().temper();
    double[] weight = new double[part.transmission().length];
    Vectors.add(weight, Math.sqrt(temper), part.weighting().weight());
    double[] variance = continuum.varianceAt(model.problem().windows().get(window).spline());
    gain = new double[weight.length];
    pull = new double[weight.length];
    double[] perZeroLevel = new double[weight.length];
    double zeroPull = 0;
    for (int i = 0; i < weight.length; i++) {
      double mean = continuum.mean()[i] - model.parameters().zeroLevel(window);
      double residual = continuum.residual()[i];
      gain[i] = weight[i] * mean;
      // The second term is the derivative of the log determinant.
      pull[i] = weight[i] * weight[i] * (mean * residual - part.transmission()[i] * variance[i]);
      perZeroLevel[i] = weight[i] * (1 - part.transmission()[i]);
      zeroPull += perZeroLevel[i] * weight[i] * residual;
    }
    int last = slopes.size();
    parameters = new int[last + 1];
    parameterPull = new double[last + 1];
    List<List<Patch>> columns = new ArrayList<>();
    for (int k = 0; k < last; k++) {
      parameters[k] = slopes.get(k).parameter();
      List<Patch> column = new ArrayList<>();
      for (Patch patch : slopes.get(k).bins()) {
        parameterPull[k] += patch.dot(pull);
        column.add(weighted(patch));
      }
      columns.add(column);
    }
    parameters[last] = model.problem().layout().zeroLevel(window);
    parameterPull[last] = zeroPull;
    columns.add(List.of(new Patch(0, perZeroLevel)));
    for (int k = 0; k <= last; k++) {
      double[] projection = projections.apply(parameters[k]);
      for (Patch patch : columns.get(k)) {
        continuum.project(patch, projection);
      }
    }
    rowStart = rowStarts(columns, weight.length);
    rowColumn = new short[rowStart[weight.length]];
    rowValue = new float[rowColumn.length];
    fillRows(columns);
  }

  private Patch weighted(Patch transmissionChange) {
    double[] values = transmissionChange.values();
    double[] change = new double[values.length];
    for (int k = 0, i = transmissionChange.from(); k < change.length; k++, i++) {
      change[k] = gain[i] * values[k];
    }
    return new Patch(transmissionChange.from(), change);
  }

  private static int[] rowStarts(List<List<Patch>> columns, int rows) {
    int[] starts = new int[rows + 1];
    for (List<Patch> column : columns) {
      for (Patch patch : column) {
        double[] values = patch.values();
        for (int k = 0, i = patch.from(); k < values.length; k++, i++) {
          starts[i + 1] += values[k] == 0 ? 0 : 1;
        }
      }
    }
    for (int i = 1; i < starts.length; i++) {
      starts[i] += starts[i - 1];
    }
    return starts;
  }

  private void fillRows(List<List<Patch>> columns) {
    int[] next = rowStart.clone();
    for (int column = 0; column < columns.size(); column++) {
      for (Patch patch : columns.get(column)) {
        double[] values = patch.values();
        for (int k = 0, i = patch.from(); k < values.length; k++, i++) {
          if (values[k] != 0) {
            rowColumn[next[i]] = (short) column;
            rowValue[next[i]++] = (float) values[k];
          }
        }
      }
    }
  }

  /** Adds J^T J and the pull on each parameter to those of the whole fit. */
  void addTo(double[][] curvature, double[] totalPull) {
    double[][] products = new double[parameters.length][parameters.length];
    for (int i = 0; i < gain.length; i++) {
      for (int a = rowStart[i]; a < rowStart[i + 1]; a++) {
        double[] row = products[rowColumn[a]];
        for (int b = rowStart[i]; b <= a; b++) {
          row[rowColumn[b]] += (double) rowValue[a] * rowValue[b];
        }
      }
    }
    for (int k = 0; k < parameters.length; k++) {
      totalPull[parameters[k]] += parameterPull[k];
      for (int m = 0; m <= k; m++) {
        double sum = curvature[parameters[k]][parameters[m]] + products[k][m];
        curvature[parameters[k]][parameters[m]] = sum;
        curvature[parameters[m]][parameters[k]] = sum;
      }
    }
  }

  /**
   * The change in the weighted model, for a change in the transmission of any size. What the change
   * does to the pull on each parameter, -J^T d, is added to {@code totalPull}, and its effect on
   * the continuum to {@code projection}.
   */
  double[] respond(Patch transmissionChange, double[] totalPull, double[] projection) {
    double[] change = weighted(transmissionChange).values();
    int[] starts = rowStart;
    short[] columns = rowColumn;
    float[] values = rowValue;
    for (int k = 0, i = transmissionChange.from(); k < change.length; k++, i++) {
      double value = change[k];
      for (int a = starts[i], end = starts[i + 1]; a < end; a++) {
        totalPull[parameters[columns[a]]] -= value * values[a];
      }
    }
    continuum.project(new Patch(transmissionChange.from(), change), projection);
    return change;
  }

  /** The data's pull on a change in the transmission. */
  double pullOn(Patch transmissionChange) {
    return transmissionChange.dot(pull);
  }
}
