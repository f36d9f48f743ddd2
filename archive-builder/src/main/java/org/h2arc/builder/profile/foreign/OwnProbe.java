package org.h2arc.builder.profile.foreign;

import java.util.Arrays;
import org.apache.commons.math3.util.FastMath;
import org.h2arc.builder.profile.model.Patch;
import org.h2arc.builder.profile.model.SpectrumModel;

/**
 * The fitted absorption itself as a probe. Damped lines dim much of a segment, so a change in their
 * depth alters the continuum and the statistics that are learnt for the forest, which no comb of
 * faint lines does.
 */
final class OwnProbe {
  /** The step in optical depth, as a share of it, over which a slope is taken. */
  private static final double SMALL = 0.005;

  /** The depth is changed by this many of its errors, which is about half of a 95 % interval. */
  private static final double SIGMAS = 2;

  /** A greater share than this means that the absorption is hardly seen, and alters nothing. */
  private static final double LARGEST = 0.6;

  private final SpectrumModel model;
  private final int segment;

  /** For a model whose prior is not tempered. */
  OwnProbe(SpectrumModel model, int segment) {
    this.model = model;
    this.segment = segment;
  }

  /** A / H, where the forest answers by being learnt anew. */
  double answer() {
    double curvature = (cost(model, SMALL) + cost(model, -SMALL)) / (2 * SMALL * SMALL);
    if (curvature * LARGEST * LARGEST < SIGMAS * SIGMAS) {
      return 1;
    }
    double step = Math.max(2 * SMALL, SIGMAS / Math.sqrt(curvature));
    return Trust.answer(
        slope(relearnt(step), step) - slope(relearnt(-step), -step),
        slope(model, step) - slope(model, -step));
  }

  private SpectrumModel relearnt(double deeper) {
    ForestPrior prior =
        ForestPrior.learnt(model, segment, KnotData.of(model, segment, changes(deeper)));
    return model.withPriors(
        continuum -> continuum == model.continuum(segment) ? prior : continuum.prior());
  }

  private double slope(SpectrumModel under, double deeper) {
    return cost(under, deeper + SMALL) - cost(under, deeper - SMALL);
  }

  private double cost(SpectrumModel under, double deeper) {
    return under.costOf(segment, Patch.whole(changes(deeper)));
  }

  /** In each window's transmission, were the optical depth greater by a share. */
  private double[][] changes(double deeper) {
    double[][] changes = new double[model.problem().windows().size()][];
    for (int w : model.problem().knots().get(segment).windowIndices().toArray()) {
      changes[w] =
          Arrays.stream(model.part(w).transmission())
              .map(passed -> passed > 0 ? FastMath.pow(passed, 1 + deeper) - passed : 0)
              .toArray();
    }
    return changes;
  }
}
