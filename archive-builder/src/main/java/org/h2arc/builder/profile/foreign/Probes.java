package org.h2arc.builder.profile.foreign;

import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.math3.util.FastMath;
import org.h2arc.builder.profile.model.Patch;
import org.h2arc.builder.profile.model.SpectrumModel;
import org.h2arc.builder.profile.model.Vectors;
import org.h2arc.builder.profile.model.Window;
import org.h2arc.builder.statistics.Normal;

/** Measures the {@link Trust} in a forest, with combs of faint lines laid all along a segment. */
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

  /** However short a spectrum is, the fit is taken to leave this share of the forest's scatter. */
  private static final double LEAST_LEFT = 0.25;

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
      Map<Long, Double> pulls = new TreeMap<>();
      for (int w : windows) {
        addPulls(w, phase, comb[w], pulls);
      }
      pulls.values().forEach(pull -> pullSquares += pull * pull);
      lines += pulls.size();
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
        double position = position(centreKms[i], phase);
        long line = Math.round(position);
        double sigmas = (position - line) * APART * Normal.FWHM_PER_SIGMA;
        comb[w][i] *= (line % 2 == 0 ? 1 : -1) * FastMath.exp(-sigmas * sigmas / 2);
      }
    }
    return comb;
  }

  /** Along a comb, whose lines are at the whole numbers. */
  private double position(double atKms, int phase) {
    return atKms / (APART * fwhmKms) + (double) phase / PHASES;
  }

  /**
   * The pulls on neighbouring bins largely cancel, so a line that lies across two windows must be
   * summed whole.
   */
  private void addPulls(int w, int phase, double[] comb, Map<Long, Double> byLine) {
    Window window = model.problem().windows().get(w);
    SpectrumModel.Part part = model.part(w);
    double[] weight = part.weighting().weight();
    double[] variance = part.continuum().varianceAt(window.spline());
    for (int i = 0; i < comb.length; i++) {
      double light = part.continuum().mean()[i];
      double perChange =
          light * part.continuum().residual()[i] - part.transmission()[i] * variance[i];
      byLine.merge(
          Math.round(position(window.bins().centreKms()[i], phase)),
          weight[i] * weight[i] * perChange * comb[i],
          Double::sum);
      noiseCurvature += weight[i] * weight[i] * light * light * comb[i] * comb[i];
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

  /**
   * Each unknown that was fitted has taken up the scatter at one place along the segment, which
   * matters where the segment is short.
   */
  Trust trust(Forest forest, double[][] frozen, int unknowns) {
    if (curvature == 0) {
      return Trust.FULL;
    }
    double places = APART * lines / PHASES;
    double left = Math.max(LEAST_LEFT, 1 - unknowns / places);
    return new Trust(
        towardOne(pullSquares / curvature, lines) / left,
        towardOne(answer(forest, frozen), (double) lines / PHASES));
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
    return Trust.answer(free, held);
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
