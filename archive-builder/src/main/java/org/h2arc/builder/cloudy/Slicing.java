package org.h2arc.builder.cloudy;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.h2arc.builder.Overlap;
import org.h2arc.builder.RangeText;
import org.h2arc.builder.recipe.CloudySettings;
import org.h2arc.builder.recipe.Metallicity;
import org.h2arc.store.model.Interval;
import org.h2arc.store.model.NoticeCode;
import org.h2arc.store.text.Numbers;

/**
 * Where to slice the general grid for one cloud. Depth and metallicity are integrated out by the
 * midpoint rule. The prior on depth is uniform over the totals that the data allow, and not their
 * posterior: the level columns weigh the depths already, and must not count twice.
 */
final class Slicing {
  /** With more of an interval than this beyond the grid, its middle would be extrapolated. */
  private static final double MAX_SHARE_BEYOND = 0.5 + 1e-9;

  /** Cutting off less than this moves no 68 % interval by much. */
  private static final double NEGLIGIBLE_SHARE_BEYOND = 0.05;

  /** J = 0 and 1 together fix the depth to no better than the model error over the root of two. */
  private static final double DEPTH_STEP_PER_MODEL_ERROR = 0.75;

  /** About the accuracy of the splines. */
  private static final double MIN_DEPTH_STEP_DEX = 0.03;

  private static final int MAX_DEPTHS = 24;

  /** A step in log Z moves log N(HI) by about as much, so it is the default model error. */
  private static final double METALLICITY_STEP_DEX = 0.2;

  private static final int MIN_METALLICITIES = 3;

  private final GeneralGrid models = GeneralGrid.shipped();
  private final CloudySettings settings;
  private final List<Remark> remarks;

  /** Whatever must be said of the slicing is added to the remarks. */
  Slicing(CloudySettings settings, List<Remark> remarks) {
    this.settings = settings;
    this.remarks = remarks;
  }

  /** Empty where the cloud lies beyond the grid, or its depth is not known. */
  Optional<ModelSource> source(Observed observed) {
    Optional<Interval> depths = depths(observed);
    Metallicity given = settings.metallicity();
    Metallicity prior = given == null ? Metallicity.between(models.metallicityRange()) : given;
    Optional<Interval> metallicities =
        covered(
            "a metallicity of",
            prior.interval(),
            prior.support(),
            models.metallicityRange(),
            1 - prior.shareWithin(models.metallicityRange()));
    if (depths.isEmpty() || metallicities.isEmpty()) {
      return Optional.empty();
    }
    if (given == null) {
      remarks.add(
          new Remark(
              NoticeCode.CLOUDY_NO_METALLICITY,
              ("The recipe gives no metallicity for the Cloudy models. n_H and I_UV are averaged"
                      + " over all that the grid has, %s solar. Set cloudy.metallicity.")
                  .formatted(RangeText.shortest(models.metallicityRange()))));
    }
    return Optional.of(source(depths.get(), prior, metallicities.get()));
  }

  private ModelSource source(Interval depths, Metallicity prior, Interval metallicities) {
    Interval logZ =
        new Interval(StrictMath.log10(metallicities.min()), StrictMath.log10(metallicities.max()));
    int metallicityCount =
        logZ.length() == 0 ? 1 : Math.max(MIN_METALLICITIES, steps(logZ, METALLICITY_STEP_DEX));
    double depthStep =
        Math.max(MIN_DEPTH_STEP_DEX, DEPTH_STEP_PER_MODEL_ERROR * settings.modelErrorDex());
    List<ModelSource.Slice> slices = new ArrayList<>();
    for (double log : midpoints(logZ, metallicityCount)) {
      double solarUnits = StrictMath.pow(10, log);
      for (double depth : midpoints(depths, Math.min(MAX_DEPTHS, steps(depths, depthStep)))) {
        slices.add(new ModelSource.Slice(models.at(solarUnits, depth), prior.weight(solarUnits)));
      }
    }
    double centre = Math.max(metallicities.min(), Math.min(metallicities.max(), prior.centre()));
    GeneralGrid.Section central = models.at(centre, depths.centre());
    String description =
        ("The shipped grid \"general\": %s It is sliced at log N(H2) = %s and a metallicity of %s"
                + " solar; the models listed are interpolated to %s and %s. %s")
            .formatted(
                GeneralGrid.SETTINGS,
                RangeText.fixed(depths, 2),
                prior.text(),
                Numbers.fixed(depths.centre(), 2),
                Numbers.significant(centre, 2),
                settings.description());
    return new ModelSource(
        new ModelGrid(central.nodes(), settings.place()),
        description.strip(),
        depths,
        central,
        slices,
        true);
  }

  private Optional<Interval> depths(Observed observed) {
    Double stop = settings.slab().stopLogNH2();
    Optional<Interval> allowed =
        stop == null ? observed.boundedLogNH2() : Optional.of(new Interval(stop, stop));
    if (allowed.isEmpty()) {
      remarks.add(
          new Remark(
              NoticeCode.CLOUDY_NO_DEPTH,
              "N(H2) is a limit or not measured, so n_H and I_UV are not given. The general grid is"
                  + " sliced at that column; set cloudy.stop_log_n_h2 to assume one."));
      return allowed;
    }
    Interval wanted = allowed.get();
    Interval range = models.logNH2Range();
    return covered("log N(H2) =", wanted, wanted, range, 1 - Overlap.share(wanted, range));
  }

  /** The part of the support that the models have, if that is most of it. */
  private Optional<Interval> covered(
      String name, Interval quoted, Interval support, Interval range, double shareBeyond) {
    String facts =
        "This cloud has %s %s, and the models cover %s. Compute a grid with h2arc cloudy-decks."
            .formatted(name, RangeText.fixed(quoted, 2), RangeText.shortest(range));
    if (shareBeyond > MAX_SHARE_BEYOND) {
      remarks.add(
          new Remark(
              NoticeCode.CLOUDY_BEYOND_GRID,
              "The cloud lies beyond the general grid, so n_H and I_UV are not given. " + facts));
      return Optional.empty();
    }
    if (shareBeyond > NEGLIGIBLE_SHARE_BEYOND) {
      remarks.add(
          new Remark(
              NoticeCode.CLOUDY_PARTLY_BEYOND_GRID,
              "The cloud may lie beyond the general grid, which n_H and I_UV leave out. " + facts));
    }
    return Optional.of(
        new Interval(Math.max(support.min(), range.min()), Math.min(support.max(), range.max())));
  }

  private static int steps(Interval range, double longest) {
    return Math.max(1, (int) Math.ceil(range.length() / longest - 1e-9));
  }

  private static double[] midpoints(Interval range, int count) {
    return IntStream.range(0, count)
        .mapToDouble(i -> range.min() + (i + 0.5) * range.length() / count)
        .toArray();
  }
}
