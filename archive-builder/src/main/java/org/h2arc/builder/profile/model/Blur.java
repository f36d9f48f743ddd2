package org.h2arc.builder.profile.model;

import java.util.Arrays;

/**
 * The linear map from cells to samples: convolution with the line-spread function, then binning.
 */
public final class Blur {

  private final int[] firstCell;
  private final int taps;
  private final double[] weights;

  public Blur(Cells cells, Samples samples, LineSpread spread, double fwhmKms) {

    double widestKms = Arrays.stream(samples.widthKms()).max().orElseThrow();
    double reachKms = spread.reach() * fwhmKms + widestKms / 2;
    taps = Math.min(cells.count(), (int) Math.ceil(2 * reachKms / cells.stepKms()));
    firstCell = new int[samples.count()];
    weights = new double[samples.count() * taps];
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
        weights[i * taps + k] = row[k] * scale;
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
      if (nonZero < first + taps) {
        samples[i] =
            Vectors.dot(
                weights, i * taps + nonZero - first, cells, nonZero, first + taps - nonZero);
      }
    }
    return samples;
  }

  /** The same, over only the samples that some cells reach. */
  public Patch apply(Patch cells) {
    int from = firstStartingFrom(cells.from() - taps + 1);
    double[] samples = new double[firstStartingFrom(cells.to()) - from];
    for (int k = 0, i = from; k < samples.length; k++, i++) {
      int start = Math.max(firstCell[i], cells.from());
      int end = Math.min(firstCell[i] + taps, cells.to());
      samples[k] =
          Vectors.dot(
              weights,
              i * taps + start - firstCell[i],
              cells.values(),
              start - cells.from(),
              end - start);
    }
    return new Patch(from, samples);
  }

  /** The first sample that sees no cell below this one. */
  private int firstStartingFrom(int cell) {
    int low = 0;
    int high = firstCell.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (firstCell[middle] < cell) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** How many cells a sample sees. Patches of cells this far apart reach no sample in common. */
  public int taps() {
    return taps;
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
