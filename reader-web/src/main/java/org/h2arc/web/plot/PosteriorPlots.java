package org.h2arc.web.plot;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.h2arc.artifacts.plot.Scale;
import org.h2arc.artifacts.text.Text;
import org.h2arc.store.grid.Distribution;
import org.h2arc.store.grid.ProbabilityMap;

/** Distributions side by side, whether of different models or of different versions. */
public final class PosteriorPlots {
  public static final List<Double> ONE_AND_TWO_SIGMA =
      List.of(ProbabilityMap.ONE_SIGMA, ProbabilityMap.TWO_SIGMA);

  private static final double MARGINAL_TAIL = 0.002;

  /** One of the things compared. */
  public record Series<T>(T value, String style, Text label) {}

  private PosteriorPlots() {}

  public static Plot marginals(Text xLabel, List<Series<Distribution>> series) {
    List<Distribution> distributions = series.stream().map(Series::value).toList();
    double peak =
        distributions.stream()
            .flatMapToDouble(d -> Arrays.stream(d.mass().toDoubles()).map(m -> m / d.axis().step()))
            .max()
            .orElse(1);
    Plot plot =
        new Plot(
            xLabel,
            Scale.holding(distributions, MARGINAL_TAIL),
            Text.of("Probability density"),
            Scale.between(0, 1.08 * peak));
    for (Series<Distribution> one : series) {
      plot.density(one.value(), one.style());
      plot.key("line " + one.style(), one.label());
    }
    return plot;
  }

  /** Credible regions, framed to where the mass is. A single map is shaded too. */
  public static Plot regions(
      Text xLabel, Text yLabel, List<Series<ProbabilityMap>> series, List<Double> credibleLevels) {
    // A region's reach along one axis leaves less of the mass beyond it than lies outside the
    // region.
    double tail = (1 - Collections.max(credibleLevels)) / 30;
    Scale x = Scale.holding(series.stream().map(one -> one.value().rowMarginal()).toList(), tail);
    Scale y =
        Scale.holding(series.stream().map(one -> one.value().columnMarginal()).toList(), tail);
    Plot plot = new Plot(xLabel, x, yLabel, y);
    for (Series<ProbabilityMap> one : series) {
      if (series.size() == 1) {
        plot.shade(one.value());
      }
      plot.contours(one.value(), credibleLevels, one.style());
      plot.key("line " + one.style(), one.label());
    }
    return plot;
  }
}
