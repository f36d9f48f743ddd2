package org.h2arc.builder.firstpass;

import java.util.ArrayList;
import java.util.List;
import org.h2arc.builder.continuum.Positions;

/** What is absorbed in a fixed window at each line of a species, and how well a column fits it. */
final class RoughWidths {
  /** The allowance for one b, a Gaussian profile and a rough continuum. */
  private static final double MODEL_ERROR = 0.1;

  /** The uncertainty of what other lines are expected to put in the window. */
  private static final double BLEND_ERROR = 0.5;

  private record Window(Species.Line line, double widthKms, double errorKms, double blendKms) {}

  private final List<Window> windows = new ArrayList<>();
  private final double spanKms;

  RoughWidths(
      Overview overview,
      Species species,
      double shiftKms,
      double halfWidthKms,
      ExpectedLines known) {
    spanKms = overview.spanKms(halfWidthKms);
    for (Species.Line line : species.lines()) {
      double position = line.restPosition + shiftKms;
      Estimate width = overview.depth(position, halfWidthKms).times(spanKms);
      if (width.known()) {
        double blend = known.widthWithin(Positions.around(position, spanKms / 2));
        double allowance = MODEL_ERROR * Math.abs(width.value()) + BLEND_ERROR * blend;
        double error = Math.sqrt(width.error() * width.error() + allowance * allowance);
        windows.add(new Window(line, width.value(), error, blend));
      }
    }
  }

  /** At each column of {@link Species#LOG_N}, less the loss with no column at all. */
  double[] loss(int bIndex) {
    double[] loss = new double[Species.LOG_N.count()];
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
