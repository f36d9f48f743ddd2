package org.h2arc.builder.profile.fit;

import java.util.Arrays;
import java.util.List;
import org.h2arc.builder.profile.model.Continuum;
import org.h2arc.builder.profile.model.SpectrumModel;
import org.h2arc.builder.profile.model.Vectors;
import org.h2arc.builder.profile.model.WindowSlopes;

/**
 * A window's cost to second order about a model, with the continuum marginalised: the cost changes
 * by d^T P d - 2 pull.d, for a change d in the weighted model. The Jacobian J is held by rows,
 * since few absorbers touch any one bin.
 */
final class LinearWindow {
  private final Continuum continuum;

  /** The change in the weighted model per change in a bin's transmission. */
  private final double[] gain;

  /** Minus half the cost's derivative by a bin's transmission. */
  private final double[] pull;

  private final int[] parameters;
  private final double[] parameterPull;
  private final double[][] mimicked;
  private final int[] rowStart;
  private final short[] rowColumn;
  private final float[] rowValue;

  LinearWindow(SpectrumModel model, List<WindowSlopes.Slope> slopes, int window) {
    SpectrumModel.Part part = model.part(window);
    continuum = part.continuum();
    double[] weight = part.weighting().weight();
    double[] variance = continuum.varianceAt(model.problem().windows().get(window).spline());
    gain = new double[weight.length];
    pull = new double[weight.length];
    double zeroPull = 0;
    for (int i = 0; i < weight.length; i++) {
      double mean = continuum.mean()[i];
      double residual = continuum.residual()[i];
      gain[i] = weight[i] * mean;
      // The second term is the derivative of the log determinant.
      pull[i] = weight[i] * weight[i] * (mean * residual - part.transmission()[i] * variance[i]);
      zeroPull += weight[i] * weight[i] * residual;
    }
    int last = slopes.size();
    parameters = new int[last + 1];
    parameterPull = new double[last + 1];
    double[][] columns = new double[last + 1][];
    for (int k = 0; k < last; k++) {
      parameters[k] = slopes.get(k).parameter();
      parameterPull[k] = Vectors.dot(pull, slopes.get(k).bins());
      columns[k] = weighted(slopes.get(k).bins());
    }
    parameters[last] = model.problem().layout().zeroLevel(window);
    parameterPull[last] = zeroPull;
    columns[last] = weight;
    mimicked = Arrays.stream(columns).map(continuum::mimicked).toArray(double[][]::new);
    rowStart = rowStarts(columns);
    rowColumn = new short[rowStart[weight.length]];
    rowValue = new float[rowColumn.length];
    fillRows(columns);
  }

  private double[] weighted(double[] transmissionChange) {
    double[] change = new double[gain.length];
    for (int i = 0; i < change.length; i++) {
      change[i] = gain[i] * transmissionChange[i];
    }
    return change;
  }

  private static int[] rowStarts(double[][] columns) {
    int[] starts = new int[columns[0].length + 1];
    for (double[] column : columns) {
      for (int i = 0; i < column.length; i++) {
        starts[i + 1] += column[i] == 0 ? 0 : 1;
      }
    }
    for (int i = 1; i < starts.length; i++) {
      starts[i] += starts[i - 1];
    }
    return starts;
  }

  private void fillRows(double[][] columns) {
    int[] next = rowStart.clone();
    for (int k = 0; k < columns.length; k++) {
      double[] column = columns[k];
      for (int i = 0; i < column.length; i++) {
        if (column[i] != 0) {
          rowColumn[next[i]] = (short) k;
          rowValue[next[i]++] = (float) column[i];
        }
      }
    }
  }

  /** Adds J^T P J and the pull on each parameter to those of the whole fit. */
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
        double sum =
            curvature[parameters[k]][parameters[m]]
                + products[k][m]
                - Vectors.dot(mimicked[k], mimicked[m]);
        curvature[parameters[k]][parameters[m]] = sum;
        curvature[parameters[m]][parameters[k]] = sum;
      }
    }
  }

  /**
   * The cost of a change in the transmission, of any size. What the change does to the pull on each
   * parameter, -J^T P d, is added to {@code totalPull}.
   */
  double costOf(double[] transmissionChange, double[] totalPull) {
    Response response = respond(transmissionChange, totalPull);
    return response.overlap(response) - 2 * response.pull;
  }

  /**
   * A change in the weighted model, what the continuum can mimic of it, and the data's pull on it.
   */
  record Response(double[] change, double[] mimicked, double pull) {
    /** The product u^T P v. */
    double overlap(Response other) {
      return Vectors.dot(change, other.change) - Vectors.dot(mimicked, other.mimicked);
    }
  }

  /** As {@link #costOf}, but in a form that can be set against other changes. */
  Response respond(double[] transmissionChange, double[] totalPull) {
    double[] change = new double[gain.length];
    double[] overlap = new double[parameters.length];
    double along = 0;
    for (int i = 0; i < change.length; i++) {
      double value = gain[i] * transmissionChange[i];
      if (value != 0) {
        change[i] = value;
        along += pull[i] * transmissionChange[i];
        for (int a = rowStart[i]; a < rowStart[i + 1]; a++) {
          overlap[rowColumn[a]] += value * rowValue[a];
        }
      }
    }
    double[] absorbed = continuum.mimicked(change);
    for (int k = 0; k < parameters.length; k++) {
      totalPull[parameters[k]] -= overlap[k] - Vectors.dot(mimicked[k], absorbed);
    }
    return new Response(change, absorbed, along);
  }
}
