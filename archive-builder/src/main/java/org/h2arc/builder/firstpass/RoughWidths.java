package org.h2arc.builder.firstpass;

import java.util.ArrayList;
import java.util.List;
import org.h2arc.builder.continuum.Positions;
import org.h2arc.store.model.Interval;

/** What is absorbed in a fixed window at each line of a species, and how well a column fits it. */
final class RoughWidths {
  /** The allowance for one b, a Gaussian profile and a rough continuum. */
  private static final double MODEL_ERROR = 0.1;

  /** The uncertainty of what other lines are expected to put in the window. */
  private static final double BLEND_ERROR = 0.5;

  private static final double DEEPEST_BACKGROUND = 0.6;

  private record Window(LineGroup.Line line, double widthKms, double errorKms, double blendKms) {}

  private final List<Window> windows = new ArrayList<>();
  private final double spanKms;

  /** A line that is among those known, by its label, is not its own blend. */
  RoughWidths(
      Overview overview,
      LineGroup species,
      String cloud,
      double shiftKms,
      double halfWidthKms,
      ExpectedLines known) {
    spanKms = overview.spanKms(halfWidthKms);
    for (LineGroup.Line line : species.lines()) {
      double position = line.restPosition + shiftKms;
      Estimate depth = overview.depth(position, halfWidthKms);
      double background =
          Math.min(DEEPEST_BACKGROUND, overview.backgroundDepth(position, halfWidthKms, known));
      if (depth.known()) {
        Estimate width =
            new Estimate(depth.value() - background, depth.error())
                .times(spanKms / (1 - background));
        windows.add(window(line, width, line.label(cloud), position, known));
      }
    }
  }

  private Window window(
      LineGroup.Line line, Estimate width, String label, double position, ExpectedLines known) {
    Interval window = Positions.around(position, spanKms / 2);
    double blend = 0;
    double all = 0;
    for (ExpectedLine other : known.touching(window)) {
      if (!other.label().equals(label)) {
        double within = other.widthWithin(window, known.resolutionKms());
        // Smooth wings go with the background, and add only doubt.
        blend += other.tooDamped() ? 0 : within;
        all += within;
      }
    }
    double allowance = MODEL_ERROR * Math.abs(width.value()) + BLEND_ERROR * all;
    double error = Math.sqrt(width.error() * width.error() + allowance * allowance);
    return new Window(line, width.value(), error, blend);
  }

  /**
   * The loss at each column of {@link LineGroup#LOG_N}, counted from the loss with no absorption.
   */
  double[] loss(int bIndex) {
    double[] loss = new double[LineGroup.LOG_N.count()];
    for (Window window : windows) {
      double[] curve = window.line.curveKms(bIndex);
      double absent = loss(window, 0);
      for (int n = 0; n < loss.length; n++) {
        loss[n] += loss(window, curve[n]) - absent;
      }
    }
    return loss;
  }

  private double loss(Window window, double widthKms) {
    // A line fills no more than the window: the square root bends the model over to that limit.
    double filling = (widthKms + window.blendKms) / spanKms;
    double model = spanKms * filling / Math.sqrt(1 + filling * filling * filling / (filling + 1));
    return RobustLoss.of((window.widthKms - model) / window.errorKms);
  }
}
