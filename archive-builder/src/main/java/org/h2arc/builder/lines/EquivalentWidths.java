package org.h2arc.builder.lines;

import org.h2arc.store.grid.Axis;
import org.h2arc.store.model.Observation;
import org.h2arc.store.model.Transition;

/**
 * Rest-frame equivalent widths of whole Voigt profiles, damping wings included, to 2e-5 relative. A
 * width depends only on the central optical depth and the damping parameter, so all lines share one
 * table, and at a fixed b an axis of log N is a stretch of one curve in it.
 */
public final class EquivalentWidths {
  private EquivalentWidths() {}

  public static double milliAngstrom(Transition line, double logN, double bKms) {
    return milliAngstrom(line, new Axis(logN, 1, 1), bKms)[0];
  }

  /** The width at each column of an axis of log N. */
  public static double[] milliAngstrom(Transition line, Axis logN, double bKms) {
    double logDepth =
        logN.min() + StrictMath.log10(Voigt.centralDepth(1, line.f(), line.wavelengthA(), bKms));
    double logDamping = StrictMath.log10(Voigt.damping(line.gammaPerS(), line.wavelengthA(), bKms));
    double dopplerWidthMilliA = 1e3 * line.wavelengthA() * bKms / Observation.LIGHT_KMS;
    double row = UniversalCurve.row(logDepth);
    int firstRow = (int) Math.floor(row) - 1;
    double start = row - firstRow;
    double stride = logN.step() / UniversalCurve.LOG_DEPTH_STEP;
    int rows = (int) (start + stride * (logN.count() - 1)) + 3;
    return resample(
        UniversalCurve.rows(logDamping, firstRow, rows, dopplerWidthMilliA),
        start,
        stride,
        logN.count());
  }

  /** The cubic through the four nearest samples, at evenly spaced fractional indices. */
  private static double[] resample(double[] curve, double start, double stride, int count) {
    double[] values = new double[count];
    int i = 0;
    double position = start;
    for (int k = 1; i < count; k++) {
      double square = (curve[k - 1] + curve[k + 1]) / 2 - curve[k];
      double cube = (curve[k + 2] - curve[k - 1] + 3 * (curve[k] - curve[k + 1])) * (1.0 / 6);
      double linear = curve[k + 1] - curve[k] - square - cube;
      for (; position < k + 1 && i < count; position = start + stride * i) {
        double t = position - k;
        values[i++] = curve[k] + t * (linear + t * (square + t * cube));
      }
    }
    return values;
  }
}
