package org.h2arc.builder.profile.foreign;

import java.util.Arrays;
import org.apache.commons.math3.util.FastMath;
import org.h2arc.builder.profile.model.Patch;
import org.h2arc.builder.profile.model.SpectrumModel;
import org.h2arc.builder.profile.model.Vectors;
import org.h2arc.builder.profile.model.Window;
import org.h2arc.builder.statistics.Normal;

/**
 * Measures how far the frozen likelihood can be trusted, with combs of faint lines laid all along a
 * segment. A line's depth is estimated where the data's pull on it vanishes, so its true variance
 * is B / A^2: B is the variance of the pull from place to place, and A is how fast the pull answers
 * a change of depth when the regimes answer too. The frozen likelihood claims 1 / H, from its own
 * curvature H. This is Huber's sandwich.
 */
final class Probes {
  /** From one line of a comb to the next, in their FWHM. */
  private static final double APART = 5;

  /** Combs at this many phases measure the pull. */
  private static final int PHASES = 4;

  /** About what each of a level's lines changes by across the level's interval. */
  private static final double DEPTH_SIGMAS = 0.5;

  private static final double FAINT = 0.01;
  private static final double DEEPEST = 0.3;

  /** With few lines, B / H and A / H are drawn toward one with the weight of this many. */
  private static final double PRIOR_LINES = 2;

  /** Regimes that take over more than this of a change leave too little to measure. */
  private static final double LEAST_ANSWER = 0.25;

  private final SpectrumModel model;
  private final int segment;
  private final int[] windows;
  private final double fwhmKms;
  private double pullSquares;
  private double curvature;
  private double noiseCurvature;
  private int lines;

  /** For a model whose prior is not tempered, and lines of a given width. */
  Probes(SpectrumModel model, int segment, double fwhmKms) {
    this.model = model;
    this.segment = segment;
    this.fwhmKms = fwhmKms;
    windows = model.problem().knots().get(segment).windowIndices().toArray();
    for (int phase = 0; phase < PHASES; phase++) {
      double[][] comb = comb(phase);
      Arrays.stream(windows).forEach(w -> addPulls(w, comb[w]));
      curvature += curvatureOf(comb);
    }
  }

  /**
   * The change in each bin's transmission, for lines of unit depth that absorb and emit in turn.
   */
  private double[][] comb(int phase) {
    double[][] comb = new double[model.problem().windows().size()][];
    for (int w : windows) {
      double[] centreKms = model.problem().windows().get(w).bins().centreKms();
      comb[w] = model.part(w).transmission().clone();
      for (int i = 0; i < centreKms.length; i++) {
        double position = centreKms[i] / (APART * fwhmKms) + (double) phase / PHASES;
        long line = Math.round(position);
        double sigmas = (position - line) * APART * Normal.FWHM_PER_SIGMA;
        comb[w][i] *= (line % 2 == 0 ? 1 : -1) * FastMath.exp(-sigmas * sigmas / 2);
      }
    }
    return comb;
  }

  private void addPulls(int w, double[] comb) {
    Window window = model.problem().windows().get(w);
    SpectrumModel.Part part = model.part(w);
    double[] weight = part.weighting().weight();
    double[] variance = part.continuum().varianceAt(window.spline());
    double pull = 0;
    for (int i = 0; i < comb.length; i++) {
      double light = part.continuum().mean()[i];
      double perChange =
          light * part.continuum().residual()[i] - part.transmission()[i] * variance[i];
      pull += weight[i] * weight[i] * perChange * comb[i];
      noiseCurvature += weight[i] * weight[i] * light * light * comb[i] * comb[i];
      if (i == comb.length - 1 || comb[i] * comb[i + 1] < 0) {
        pullSquares += pull * pull;
        lines++;
        pull = 0;
      }
    }
  }

  private double[][] times(double[][] comb, double depth) {
    double[][] changes = new double[comb.length][];
    for (int w : windows) {
      changes[w] = new double[comb[w].length];
      Vectors.add(changes[w], depth, comb[w]);
    }
    return changes;
  }

  private double curvatureOf(double[][] comb) {
    double sum =
        model.costOf(segment, Patch.whole(times(comb, FAINT)))
            + model.costOf(segment, Patch.whole(times(comb, -FAINT)));
    return Math.max(0, sum / (2 * FAINT * FAINT));
  }

  /** The share of a line's information that the foreign lines leave, by the frozen likelihood. */
  double informationShare() {
    return noiseCurvature > 0 ? Math.min(1, curvature / noiseCurvature) : 1;
  }

  /** A^2 / (B H), but at most one. */
  double temper(Forest forest, double[][] frozen) {
    if (curvature == 0) {
      return 1;
    }
    double scatter = towardOne(pullSquares / curvature, lines);
    double answer = towardOne(answer(forest, frozen), (double) lines / PHASES);
    return Math.min(1, answer * answer / scatter);
  }

  private static double towardOne(double ratio, double lines) {
    return (ratio * lines + PRIOR_LINES) / (lines + PRIOR_LINES);
  }

  /** A / H. */
  private double answer(Forest forest, double[][] frozen) {
    double depth = Math.min(DEEPEST, DEPTH_SIGMAS * Math.sqrt(lines / curvature));
    double[][] comb = comb(0);
    KnotData[] data = {
      KnotData.of(model, segment, times(comb, -depth)),
      KnotData.of(model, segment),
      KnotData.of(model, segment, times(comb, depth))
    };
    double[] continuum = forest.continuum().atKnots();
    double free = 0;
    double held = 0;
    for (int end = 0; end < data.length; end += 2) {
      double[][] forms = forest.forms(data[end], continuum);
      free += outwardSlope(new ForeignLight(data[end], continuum, forms), data, end);
      held += outwardSlope(new ForeignLight(data[end], continuum, frozen), data, end);
    }
    return held > 0 ? Vectors.clamp(free / held, LEAST_ANSWER, 1) : 1;
  }

  /**
   * At one end of three evenly spaced depths. The expected chi-square is a parabola in the depth.
   */
  private static double outwardSlope(ForeignLight light, KnotData[] data, int end) {
    return 3 * light.chiSquare(data[end])
        - 4 * light.chiSquare(data[1])
        + light.chiSquare(data[2 - end]);
  }
}
