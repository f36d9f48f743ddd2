package org.h2arc.builder.profile.foreign;

import java.util.Arrays;
import org.h2arc.builder.profile.model.SpectrumModel;
import org.h2arc.builder.profile.model.Spline;
import org.h2arc.builder.profile.model.Vectors;
import org.h2arc.builder.profile.model.Window;

/**
 * What some bins say of a run of spline coefficients c, behind a given absorption. Their chi-square
 * is c^T precision c - 2 pull.c + squares.
 */
final class KnotData {
  final int firstKnot;

  /** A band. */
  final double[][] precision;

  final double[] pull;
  private double squares;

  private KnotData(int firstKnot, int size) {
    this.firstKnot = firstKnot;
    precision = new double[size][Spline.ORDER];
    pull = new double[size];
  }

  /** Of a whole segment, behind a model's own absorption. */
  static KnotData of(SpectrumModel model, int segment) {
    double[][] none = new double[model.problem().windows().size()][];
    Arrays.setAll(none, w -> new double[model.part(w).transmission().length]);
    return of(model, segment, none);
  }

  /** The same, with a change in the transmission of each of its windows. */
  static KnotData of(SpectrumModel model, int segment, double[][] changes) {
    KnotData data = new KnotData(0, model.problem().knots().get(segment).size());
    for (int w : model.problem().knots().get(segment).windowIndices().toArray()) {
      double[] transmission = model.part(w).transmission().clone();
      Vectors.add(transmission, 1, changes[w]);
      data.add(model, w, 0, transmission.length, transmission);
    }
    return data;
  }

  /** Of a window's bins {@code from} up to {@code to}, behind any absorption. */
  static KnotData of(SpectrumModel model, int window, int from, int to, double[] transmission) {
    Spline spline = model.problem().windows().get(window).spline();
    int first = spline.firstKnotAt(from);
    KnotData data = new KnotData(first, spline.firstKnotAt(to - 1) + Spline.ORDER - first);
    data.add(model, window, from, to, transmission);
    return data;
  }

  private void add(SpectrumModel model, int index, int from, int to, double[] transmission) {
    Window window = model.problem().windows().get(index);
    Spline spline = window.spline();
    double[] weight = model.part(index).weighting().weight();
    double zeroLevel = model.parameters().zeroLevel(index);
    for (int i = from; i < to; i++) {
      double gain = weight[i] * transmission[i];
      double datum = weight[i] * (window.bins().flux()[i] - zeroLevel * (1 - transmission[i]));
      int knot = spline.firstKnotAt(i) - firstKnot;
      squares += datum * datum;
      for (int k = 0; k < Spline.ORDER; k++) {
        double value = gain * spline.value(i, k);
        pull[knot + k] += value * datum;
        for (int m = 0; m <= k; m++) {
          precision[knot + k][k - m] += value * gain * spline.value(i, m);
        }
      }
    }
  }

  int size() {
    return pull.length;
  }

  /** The mean chi-square of Gaussian coefficients, from the band of their covariance. */
  double expectedChiSquare(double[] mean, double[][] covariance) {
    double sum = squares;
    for (int knot = 0; knot < mean.length; knot++) {
      sum -= 2 * pull[knot] * mean[knot];
      for (int k = 0; k <= Math.min(knot, Spline.ORDER - 1); k++) {
        double product = mean[knot] * mean[knot - k] + covariance[knot][k];
        sum += (k == 0 ? 1 : 2) * precision[knot][k] * product;
      }
    }
    return sum;
  }
}
