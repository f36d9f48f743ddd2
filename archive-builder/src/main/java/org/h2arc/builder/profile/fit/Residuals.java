package org.h2arc.builder.profile.fit;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.h2arc.builder.profile.model.SpectrumModel;
import org.h2arc.builder.profile.model.Weighting;
import org.h2arc.builder.profile.model.Window;
import org.h2arc.builder.statistics.Normal;
import org.h2arc.builder.statistics.Quantiles;
import org.h2arc.store.model.Mask;

/**
 * A window's residuals summed over boxes, in units of the scatter that the unscaled errors predict.
 * Bins that were masked as unexplained count too, so that such a mask can be lifted again.
 */
final class Residuals {
  /** The box, in resolution elements, that has the noise of a fit to an unresolved line. */
  static final double LINE_BOX = 1.5;

  /** The share of a box's variance that is kept however closely the continuum follows it. */
  private static final double LEAST_VARIANCE = 0.25;

  /** A change of flux within two resolution elements, over the window's brightness. */
  private static final double CLIFF = 0.5;

  private static final double CLIFF_SIGMAS = 5;

  private final Window window;
  private final SpectrumModel.Part part;
  private final double[] sigmas;
  private final double[] rootLeverage;
  private final boolean[] known;

  Residuals(Window window, SpectrumModel.Part part, List<Mask> knownMasks) {
    this.window = window;
    this.part = part;
    double[] unscaled = Weighting.of(window, knownMasks, 1).weight();
    double[] variance = part.continuum().varianceAt(window.spline());
    sigmas = new double[unscaled.length];
    rootLeverage = new double[unscaled.length];
    known = new boolean[unscaled.length];
    for (int i = 0; i < sigmas.length; i++) {
      known[i] = unscaled[i] == 0;
      sigmas[i] = unscaled[i] * part.continuum().residual()[i];
      rootLeverage[i] =
          part.weighting().weight()[i] * part.transmission()[i] * Math.sqrt(variance[i]);
    }
  }

  Window window() {
    return window;
  }

  double meanTransmission(int from, int to) {
    return StatUtils.sum(part.transmission(), from, to - from) / (to - from);
  }

  int binsIn(double resolutionElements) {
    double widthKms = window.bins().widthKms()[sigmas.length / 2];
    return (int) Math.max(1, Math.round(resolutionElements * window.fwhmKms() / widthKms));
  }

  /**
   * The box that starts {@code bins / 2} before each bin. The continuum has taken up part of its
   * noise, and is as good as constant across it.
   */
  double[] boxes(int bins) {
    double[] boxes = new double[sigmas.length];
    for (int centre = 0; centre < boxes.length; centre++) {
      int end = Math.min(boxes.length, centre - bins / 2 + bins);
      double sum = 0;
      double fitted = 0;
      int count = 0;
      for (int i = Math.max(0, centre - bins / 2); i < end; i++) {
        sum += sigmas[i];
        fitted += rootLeverage[i];
        count += known[i] ? 0 : 1;
      }
      boxes[centre] =
          known[centre]
              ? 0
              : sum / Math.sqrt(Math.max(LEAST_VARIANCE * count, count - fitted * fitted));
    }
    return boxes;
  }

  /**
   * The scatter of a line's box, from the median step between unmasked neighbours, which broad
   * features hardly affect.
   */
  double robustScatter() {
    int bins = binsIn(LINE_BOX);
    double[] boxes = boxes(bins);
    double[] weight = part.weighting().weight();
    double[] steps =
        IntStream.range(bins, boxes.length)
            .filter(i -> weight[i] > 0 && weight[i - bins] > 0)
            .mapToDouble(i -> Math.abs(boxes[i] - boxes[i - bins]))
            .toArray();
    return steps.length == 0 ? 0 : Normal.SIGMA_PER_MEDIAN * Quantiles.median(steps) / Math.sqrt(2);
  }

  /**
   * Whether the residual in or beside some bins steps as sharply as the side of a saturated line.
   */
  boolean hasCliff(int from, int to) {
    int bins = binsIn(1);
    double[] residual = part.continuum().residual();
    double[] error = window.bins().error();
    for (int i = Math.max(0, from - 2 * bins); i < to && i + 3 * bins <= sigmas.length; i++) {
      double step = 0;
      double variance = 0;
      for (int k = i, beyond = i + 2 * bins; k < i + bins; k++, beyond++) {
        step += residual[k] - residual[beyond];
        variance += error[k] * error[k] + error[beyond] * error[beyond];
      }
      if (Math.abs(step) > Math.max(CLIFF * bins, CLIFF_SIGMAS * Math.sqrt(variance))) {
        return true;
      }
    }
    return false;
  }

  /** The boxes of a line's size that hold no masked bin, and no bin dimmer than a transmission. */
  double[] clearBoxes(double dimmest) {
    int bins = binsIn(LINE_BOX);
    double[] boxes = boxes(bins);
    double[] weight = part.weighting().weight();
    DoubleStream.Builder clear = DoubleStream.builder();
    int run = 0;
    for (int i = 0; i < boxes.length; i++) {
      run = weight[i] > 0 && part.transmission()[i] >= dimmest ? run + 1 : 0;
      if (run >= bins) {
        clear.add(boxes[i - bins + 1 + bins / 2]);
      }
    }
    return clear.build().toArray();
  }
}
