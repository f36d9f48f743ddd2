package org.h2arc.builder.profile.model;

import java.util.Arrays;

/**
 * The linear map from cells to samples: convolution with the line-spread function, then binning.
 */
public final class Blur {

  private final int[] firstCell;
  private final int taps;
  private final float[] weights;

  public Blur(Cells cells, Samples samples, LineSpread spread, double fwhmKms) {

    double widestKms = Arrays.stream(samples.widthKms()).max().orElseThrow();
    double reachKms = spread.reach() * fwhmKms + widestKms / 2;
    taps = Math.min(cells.count(), (int) Math.ceil(2 * reachKms / cells.stepKms()));
    firstCell = new int[samples.count()];
    weights = new float[samples.count() * taps];
    double step = cells.stepKms() / fwhmKms;
    double[] row = new double[taps];
    for (int i = 0; i < firstCell.length; i++) {
      double centre = cells.indexOf(samples.centreKms()[i]);
      firstCell[i] = (int) Vectors.clamp(Math.ceil(centre - taps / 2.0), 0, cells.count() - taps);
      double half = samples.widthKms()[i] / 2 / fwhmKms;
      double sum = 0;
      for (int k = 0; k < taps; k++) {
        double offset = (centre - firstCell[i] - k) * step;
        row[k] = spread.fractionWithin(offset, half);
        sum += row[k];
      }
      double scale = 1 / sum;
      for (int k = 0; k < taps; k++) {
        weights[i * taps + k] = (float) (row[k] * scale);
      }
    }
  }

  /** Costs little where the cells are zero, as most are between lines. */
  public double[] apply(double[] cells) {
    double[] samples = new double[firstCell.length];
    int nonZero = 0;
    for (int i = 0; i < samples.length; i++) {
      int first = firstCell[i];
      nonZero = Math.max(nonZero, first);
      while (nonZero < cells.length && cells[nonZero] == 0) {
        nonZero++;
      }
      int row = i * taps - first;
      double sum = 0;
      for (int cell = nonZero; cell < first + taps; cell++) {
        sum += weights[row + cell] * cells[cell];
      }
      samples[i] = sum;
    }
    return samples;
  }

  /** The same for a transmission, which is one between lines. */
  public double[] transmit(double[] cells) {
    double[] absorbed = new double[cells.length];
    for (int cell = 0; cell < cells.length; cell++) {
      absorbed[cell] = 1 - cells[cell];
    }
    double[] samples = apply(absorbed);
    for (int i = 0; i < samples.length; i++) {
      samples[i] = 1 - samples[i];
    }
    return samples;
  }
}
