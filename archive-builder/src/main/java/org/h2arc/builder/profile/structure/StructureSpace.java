package org.h2arc.builder.profile.structure;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.util.FastMath;
import org.h2arc.store.error.H2arcException;
import org.h2arc.store.model.Interval;
import org.h2arc.store.model.Model;
import org.jspecify.annotations.Nullable;

/**
 * The coordinates in which a cloud is sampled. In columns and Doppler parameters the posterior is a
 * thin curved sheet. So each level's summed column is replaced by its typical line's equivalent
 * width, and the cloud's velocity by the centre of its absorption: the two things that the data fix
 * best, and that stay put when the structure changes.
 */
final class StructureSpace {
  /**
   * How closely the absorption is centred on the best fit's. The cloud's velocity is marginalised
   * with the instrument's offsets, linearly, which is good for shifts far below a resolution
   * element.
   */
  private static final double DRIFT_SIGMA_KMS = 0.3;

  private static final int MOST_ATTEMPTS = 5000;

  private final StructurePrior prior;
  private final List<SampledLevel> levels;
  private final Interval velocityKms;
  private final @Nullable CloudLikelihood likelihood;
  private final double bestCentreKms;

  private StructureSpace(
      StructurePrior prior,
      List<SampledLevel> levels,
      Interval velocityKms,
      @Nullable CloudLikelihood likelihood,
      double bestCentreKms) {
    this.prior = prior;
    this.levels = levels;
    this.velocityKms = velocityKms;
    this.likelihood = likelihood;
    this.bestCentreKms = bestCentreKms;
  }

  /**
   * A space that has yet to see the pixels: every structure has a chi-square of zero.
   *
   * @param velocityKms where parts may lie, about the centre of the cells
   * @param coreKms how far from there their Doppler cores may reach
   */
  static StructureSpace of(
      CloudData data, StructurePrior prior, Interval logN, Interval velocityKms, double coreKms) {
    List<SampledLevel> levels =
        IntStream.range(0, data.levels().size())
            .filter(level -> !data.levels().get(level).isEmpty())
            .mapToObj(level -> new SampledLevel(data, level, coreKms, logN))
            .toList();
    Structure best = data.best();
    GrowthCurve.Point[] points =
        levels.stream()
            .map(
                level ->
                    level
                        .growth(
                            level.quadrature(best.offsetsKms(), best.bKms(level.level())),
                            best.columns(level.level()))
                        .at(0))
            .toArray(GrowthCurve.Point[]::new);
    return new StructureSpace(
        prior, levels, velocityKms, null, best.main().velocityKms() + centreKms(levels, points));
  }

  /** The same space with the likelihood of the pixels, accurate for structures like these. */
  StructureSpace seeing(CloudData data, List<Structure> examples) {
    return new StructureSpace(
        prior,
        levels,
        velocityKms,
        new CloudLikelihood(
            data, levels, examples, prior.holdsVelocity() ? 0 : data.velocitySigmaKms()),
        bestCentreKms);
  }

  CloudLikelihood likelihood() {
    return Objects.requireNonNull(likelihood);
  }

  StructurePrior prior() {
    return prior;
  }

  /** The levels that have lines; a level's index here is its place. */
  List<SampledLevel> levels() {
    return levels;
  }

  /** From the prior, with about the right equivalent widths. */
  Particle draw(Model model, RandomGenerator random) {
    for (int attempt = 0; attempt < MOST_ATTEMPTS; attempt++) {
      double[] lnWidths = levels.stream().mapToDouble(level -> level.drawLnWidth(random)).toArray();
      Particle particle = build(prior.draw(model, random), lnWidths, null, random);
      if (particle != null) {
        return particle;
      }
    }
    throw new H2arcException(
        "No column and Doppler parameter within their ranges give lines as strong as those seen."
            + " Raise grid.log_n.max, or widen the range of b.");
  }

  /**
   * A structure with its columns scaled to these widths and its drift drawn afresh, or nothing if
   * the prior rules it out.
   *
   * @param near lends whatever quadratures still serve
   */
  @Nullable Particle build(
      Structure proposed, double[] lnWidths, @Nullable Particle near, RandomGenerator random) {
    Draft draft = new Draft(proposed, near);
    boolean isAllowed = draft.isAllowed();
    for (int place = 0; isAllowed && place < levels.size(); place++) {
      isAllowed = draft.scale(place, lnWidths[place]);
    }
    if (!isAllowed) {
      return null;
    }
    double driftKms =
        prior.holdsVelocity() ? 0 : draft.centringKms() + DRIFT_SIGMA_KMS * random.nextGaussian();
    return draft.finish(driftKms, IntStream.range(0, levels.size()).toArray());
  }

  /**
   * The same, for a structure that differs from another in one level alone. The drift is kept.
   *
   * @param place negative for a level with no lines
   */
  @Nullable Particle rebuild(Particle from, Structure proposed, int place, double lnWidthStep) {
    Draft draft = new Draft(proposed, from);
    if (!draft.isAllowed()) {
      return null;
    } else if (place < 0) {
      return draft.finish(from.driftKms());
    }
    return draft.scale(place, from.points()[place].lnWidth() + lnWidthStep)
        ? draft.finish(from.driftKms(), place)
        : null;
  }

  /** Negative for a level with no lines. */
  int placeOf(int level) {
    for (int place = 0; place < levels.size(); place++) {
      if (levels.get(place).level() == level) {
        return place;
      }
    }
    return -1;
  }

  private static double centreKms(List<SampledLevel> levels, GrowthCurve.Point[] points) {
    double moment = 0;
    double weight = Double.MIN_NORMAL;
    for (int place = 0; place < points.length; place++) {
      moment += levels.get(place).centreWeight() * points[place].centreKms();
      weight += levels.get(place).centreWeight();
    }
    return moment / weight;
  }

  /** A particle in the making. */
  private final class Draft {
    private final Quadrature[] quadratures;
    private final GrowthCurve.Point[] points;
    private final double[][] vectors;
    private Structure structure;

    Draft(Structure proposed, @Nullable Particle near) {
      structure = prior.constrain(proposed);
      int count = levels.size();
      quadratures = near == null ? new Quadrature[count] : near.quadratures().clone();
      points = near == null ? new GrowthCurve.Point[count] : near.points().clone();
      vectors = near == null ? new double[count][] : near.vectors().clone();
    }

    boolean isAllowed() {
      return prior.logDensity(structure) > Double.NEGATIVE_INFINITY;
    }

    /** Scales a level's free columns to a width, and says whether their sum is within its range. */
    boolean scale(int place, double lnWidth) {
      SampledLevel sampled = levels.get(place);
      int level = sampled.level();
      quadratures[place] = quadrature(place);
      GrowthCurve curve = sampled.growth(quadratures[place], structure.columns(level));
      if (!followsWidth(place)) {
        points[place] = curve.at(0);
        return true;
      }
      points[place] = curve.reach(lnWidth);
      double dex = points[place].lnScale() / Structure.LN_10;
      structure = structure.withAll(part -> part.grownBy(other -> other == level ? dex : 0));
      return sampled.logN().contains(structure.totalLogN(level));
    }

    private Quadrature quadrature(int place) {
      double[] offsetsKms = structure.offsetsKms();
      double[] bKms = structure.bKms(levels.get(place).level());
      for (Quadrature known : quadratures) {
        if (known != null && known.serves(offsetsKms, bKms)) {
          return known;
        }
      }
      return levels.get(place).quadrature(offsetsKms, bKms);
    }

    double centringKms() {
      return bestCentreKms - structure.main().velocityKms() - centreKms(levels, points);
    }

    @Nullable Particle finish(double driftKms, int... changed) {
      double shiftKms = structure.main().velocityKms() + driftKms;
      if (Math.abs(shiftKms) > SampledLevel.FURTHEST_SHIFT_KMS
          || !structure.parts().stream()
              .allMatch(part -> velocityKms.contains(part.velocityKms() + driftKms))) {
        return null;
      }
      if (likelihood != null) {
        for (int place : changed) {
          vectors[place] =
              likelihood.vector(
                  place,
                  quadratures[place],
                  structure.columns(levels.get(place).level()),
                  shiftKms);
        }
      }
      double logGuess = 0;
      double growth = 1;
      for (int place = 0; place < points.length; place++) {
        logGuess += levels.get(place).logGuess(points[place].lnWidth());
        growth /= followsWidth(place) ? points[place].slope() : 1;
      }
      double offSigmas = prior.holdsVelocity() ? 0 : (driftKms - centringKms()) / DRIFT_SIGMA_KMS;
      return new Particle(
          structure,
          driftKms,
          quadratures,
          points,
          vectors,
          prior.logDensity(structure),
          -offSigmas * offSigmas / 2,
          logGuess,
          FastMath.log(growth),
          likelihood == null ? 0 : likelihood.chiSquare(vectors));
    }

    /** Where a column is held, the level's coordinates are its other columns themselves. */
    private boolean followsWidth(int place) {
      return !prior.holdsColumn(levels.get(place).level());
    }
  }
}
