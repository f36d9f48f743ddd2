package org.h2arc.builder.profile.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.h2arc.builder.continuum.Positions;
import org.h2arc.builder.profile.model.Layout;
import org.h2arc.builder.profile.model.LineSite;
import org.h2arc.builder.profile.model.Samples;
import org.h2arc.builder.profile.model.Vectors;
import org.h2arc.builder.statistics.Quantiles;
import org.h2arc.store.model.Interval;

/**
 * Finds what the model cannot explain. A stray line spoils one of a level's lines, while a wrong
 * model spoils most of them. So within a level's lines the threshold rises with their typical
 * misfit, and a poor fit is reported, not masked away.
 */
public final class Outliers {
  private static final double THRESHOLD_SIGMAS = 4;

  /**
   * How many times its level's typical misfit a line may show. In a good fit that is about 1.2
   * sigma.
   */
  private static final double TOLERATED_MISFITS = 3;

  /** A mask spreads outward until the residual falls to this. */
  private static final double EDGE_SIGMAS = 0.75;

  /** In resolution elements: a bad pixel, an unresolved line and a broad one. */
  private static final double[] BOXES = {0, Residuals.LINE_BOX, 4};

  private static final double BROAD_BUMP_KNOTS = 1.5;
  private static final double BROAD_DIP_KNOTS = 3;

  /** Under this transmission, an optical depth of about one, the star is hidden. */
  private static final double HIDDEN = 0.35;

  /** What becomes of a feature that is broad enough to be the star's. */
  enum Broad {
    /** Left in, for the continuum to learn. */
    SPARED,
    MASKED
  }

  /** Bins {@code from} up to {@code to}, in which the data lie on one side of the model. */
  private record Run(int from, int to, double peakSigmas) {}

  private final List<Residuals> residuals;
  private final List<List<LineSite>> sites;
  private final double[] noiseFactors;
  private final int absorbers;

  /** For each absorber, the median over its lines of the largest residual in each, in sigmas. */
  private final double[] misfits;

  Outliers(
      Layout layout, List<Residuals> residuals, List<List<LineSite>> sites, double[] noiseFactors) {
    this.residuals = residuals;
    this.sites = sites;
    this.noiseFactors = noiseFactors;
    absorbers = layout.absorbers();
    misfits = medianOverLines(StatUtils::max);
  }

  /**
   * Each absorber's median line's root-mean-square residual, in sigmas. Unlike the largest
   * residual, it is about one in a good fit however broad the lines are.
   */
  public double[] typicalResiduals() {
    return medianOverLines(sizes -> Math.sqrt(Vectors.dot(sizes, sizes) / sizes.length));
  }

  /** For each absorber, of a statistic of the sizes of the residuals across a line. */
  private double[] medianOverLines(ToDoubleFunction<double[]> statistic) {
    List<DoubleStream.Builder> byAbsorber =
        Stream.generate(DoubleStream::builder).limit(absorbers).toList();
    for (int w = 0; w < residuals.size(); w++) {
      double[] boxes = sigmas(w, Residuals.LINE_BOX);
      for (LineSite site : sites.get(w)) {
        double[] sizes =
            bins(w)
                .within(site.rangeKms())
                .mapToDouble(i -> Math.abs(boxes[i]))
                .filter(size -> size > 0)
                .toArray();
        if (sizes.length > 0) {
          byAbsorber.get(site.absorber()).add(statistic.applyAsDouble(sizes));
        }
      }
    }
    return byAbsorber.stream()
        .map(lines -> lines.build().toArray())
        .mapToDouble(lines -> lines.length == 0 ? 0 : Quantiles.median(lines))
        .toArray();
  }

  private Samples bins(int window) {
    return residuals.get(window).window().bins();
  }

  private double[] sigmas(int window, double resolutionElements) {
    double[] boxes = residuals.get(window).boxes(residuals.get(window).binsIn(resolutionElements));
    Arrays.setAll(boxes, i -> boxes[i] / noiseFactors[window]);
    return boxes;
  }

  /** Ranges of wavelength, each just inside the edges of its bins. */
  List<Interval> in(int window, Broad broad) {
    Samples bins = bins(window);
    double[] thresholds = Vectors.filled(bins.count(), THRESHOLD_SIGMAS);
    for (LineSite site : sites.get(window)) {
      double tolerated = TOLERATED_MISFITS * misfits[site.absorber()];
      if (tolerated > THRESHOLD_SIGMAS) {
        bins.within(site.rangeKms())
            .forEach(i -> thresholds[i] = Math.max(thresholds[i], tolerated));
      }
    }
    BitSet masked = new BitSet();

    for (double box : BOXES) {
      for (Run run : runs(sigmas(window, box))) {
        if (broad == Broad.MASKED || !isStellar(run, window)) {
          IntStream.range(run.from, run.to)
              .filter(i -> Math.abs(run.peakSigmas) > thresholds[i])
              .forEach(masked::set);
        }
      }
    }

    List<Interval> rangesA = new ArrayList<>();
    for (int from = masked.nextSetBit(0); from >= 0; ) {
      int to = masked.nextClearBit(from);
      double insetKms = bins.widthKms()[from] / 20;
      rangesA.add(
          Positions.wavelengthA(
              new Interval(
                  bins.lowerEdgeKms(from) + insetKms, bins.upperEdgeKms(to - 1) - insetKms)));
      from = masked.nextSetBit(to);
    }
    return rangesA;
  }

  /**
   * Whether the continuum could follow a feature. A dip must be wider than a bump to pass, and must
   * have no cliff, since interstellar lines only absorb and the strong ones saturate. Light in a
   * black trough is airglow, or scattered.
   */
  private boolean isStellar(Run run, int window) {
    Residuals data = residuals.get(window);
    double widthKms = bins(window).upperEdgeKms(run.to - 1) - bins(window).lowerEdgeKms(run.from);
    double knots = widthKms / data.window().spline().spacingKms();
    if (data.meanTransmission(run.from, run.to) < HIDDEN) {
      return false;
    }
    return run.peakSigmas > 0
        ? knots > BROAD_BUMP_KNOTS
        : knots > BROAD_DIP_KNOTS && !data.hasCliff(run.from, run.to);
  }

  /** The runs of residuals of one sign that somewhere pass the lowest threshold. */
  private static List<Run> runs(double[] sigmas) {
    List<Run> runs = new ArrayList<>();
    for (int from = 0; from < sigmas.length; ) {
      double sign = Math.signum(sigmas[from]);
      double peak = 0;
      int to = from;
      for (; to < sigmas.length && sign * sigmas[to] > EDGE_SIGMAS; to++) {
        peak = Math.max(peak, sign * sigmas[to]);
      }
      if (peak > THRESHOLD_SIGMAS) {
        runs.add(new Run(from, to, sign * peak));
      }
      from = Math.max(to, from + 1);
    }
    return runs;
  }
}
