package org.h2arc.builder.firstpass;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.h2arc.builder.continuum.Positions;
import org.h2arc.builder.lines.EquivalentWidths;
import org.h2arc.builder.statistics.Normal;
import org.h2arc.store.model.Mask;

/** Fits one cloud's levels of H2 with a single b, ignoring the lines that blends have spoilt. */
final class LevelFit {
  private static final double ABSENT = Double.NEGATIVE_INFINITY;

  /** A slight penalty on the column, so that the least one wins where the lines allow several. */
  private static final double LOSS_PER_DEX = 0.3;

  /** Where the lines allow several b, the one nearest this wins. */
  private static final int USUAL_B_INDEX = 2;

  /** From this level up, none is thought to hold more than the one two below it. */
  private static final int FIRST_BOUNDED_LEVEL = 4;

  private final Overview overview;
  private final List<LineGroup> levels;
  private final String name;
  private final double shiftKms;

  LevelFit(Overview overview, List<LineGroup> levels, String name, double shiftKms) {
    this.overview = overview;
    this.levels = levels;
    this.name = name;
    this.shiftKms = shiftKms;
  }

  /** Ranks clouds by damping. A real one is damped in both J = 0 and 1, and a mimic seldom is. */
  double damping(ExpectedLines known) {
    return Arrays.stream(dampedColumns(0, known))
        .limit(2)
        .map(logN -> Math.max(0, logN - 16))
        .reduce(0, Double::sum);
  }

  RoughCloud fit(ExpectedLines known) {
    RoughCloud narrow = fit(dampedColumns(0, known), 0, known);
    double extraSigmaKms = StackedProfile.extraSigmaKms(overview, narrow.absorbing());
    boolean broader = extraSigmaKms > overview.resolutionKms() / Normal.FWHM_PER_SIGMA / 2;
    return broader ? fit(dampedColumns(extraSigmaKms, known), extraSigmaKms, known) : narrow;
  }

  /**
   * Fits the cloud again, keeping its damped levels and its extra broadening. The known lines may
   * include its own.
   */
  RoughCloud refit(RoughCloud before, ExpectedLines known) {
    double[] damped =
        before.logN().stream().mapToDouble(n -> RoughCloud.tooDamped(n) ? n : ABSENT).toArray();
    return fit(damped, before.extraSigmaKms(), known);
  }

  /** With the columns of the lowest levels given, and the nearest tabulated b. */
  RoughCloud given(double[] lowLevels, double bKms) {
    double[] logN = new double[levels.size()];
    Arrays.setAll(logN, j -> j < lowLevels.length ? lowLevels[j] : ABSENT);
    double[] distance =
        LineGroup.H2_B_KMS.stream().mapToDouble(b -> Math.max(b / bKms, bKms / b)).toArray();
    return cloud(logN, RobustLoss.best(distance), 0);
  }

  private double fullWidthKms(double extraSigmaKms) {
    double extra = Normal.FWHM_PER_SIGMA * extraSigmaKms;
    return Math.sqrt(overview.elementKms() * overview.elementKms() + extra * extra);
  }

  private double[] dampedColumns(double extraSigmaKms, ExpectedLines known) {
    return DampedCores.logN(overview, levels, shiftKms, fullWidthKms(extraSigmaKms), known);
  }

  private RoughCloud fit(double[] damped, double extraSigmaKms, ExpectedLines known) {
    double halfWidthKms = fullWidthKms(extraSigmaKms);
    List<RoughWidths> widths = new ArrayList<>();
    for (LineGroup level : levels) {
      widths.add(new RoughWidths(overview, level, name, shiftKms, halfWidthKms, known));
    }
    double[][] logN = new double[LineGroup.H2_B_KMS.size()][];
    double[] loss = new double[logN.length];
    for (int b = 0; b < logN.length; b++) {
      logN[b] = damped.clone();
      loss[b] = Math.abs(b - USUAL_B_INDEX) + fillColumns(logN[b], widths, b);
    }
    int b = RobustLoss.best(loss);
    return cloud(logN[b], b, extraSigmaKms);
  }

  /** Sets the best column of each level that is seen and has none yet, and sums their losses. */
  private static double fillColumns(double[] logN, List<RoughWidths> widths, int bIndex) {
    double total = 0;
    for (int j = 0; j < logN.length; j++) {
      double ceiling = j < FIRST_BOUNDED_LEVEL ? LineGroup.LOG_N.max() : logN[j - 2];
      if (logN[j] != ABSENT || ceiling == ABSENT) {
        continue;
      }
      double[] loss =
          Arrays.copyOf(widths.get(j).loss(bIndex), LineGroup.LOG_N.nearest(ceiling) + 1);
      for (int n = 0; n < loss.length; n++) {
        loss[n] += LOSS_PER_DEX * Math.max(0, LineGroup.LOG_N.at(n) - 15);
      }
      int best = RobustLoss.best(loss);
      if (loss[best] < -RobustLoss.PRESENCE) {
        logN[j] = LineGroup.LOG_N.at(best);
        total += loss[best] + RobustLoss.PRESENCE;
      }
    }
    return total;
  }

  private RoughCloud cloud(double[] logN, int bIndex, double extraSigmaKms) {
    double bKms = LineGroup.H2_B_KMS.get(bIndex);
    List<RoughCloud.H2Line> lines = new ArrayList<>();
    for (int j = 0; j < logN.length; j++) {
      double column = StrictMath.pow(10, logN[j]);
      for (LineGroup.Line line : levels.get(j).lines()) {
        double widthKms = widthKms(line, logN[j], bIndex);
        ExpectedLine expected =
            new ExpectedLine(
                line.label(name),
                Mask.Kind.H2,
                line.restPosition + shiftKms,
                widthKms,
                ExpectedLine.ownSigmaKms(widthKms, bKms, extraSigmaKms),
                ExpectedLine.wingKms(line.transition, column),
                RoughCloud.tooDamped(logN[j]));
        lines.add(new RoughCloud.H2Line(line.transition, expected));
      }
    }
    return new RoughCloud(
        name, Arrays.stream(logN).boxed().toList(), bKms, extraSigmaKms, lines, List.of());
  }

  private static double widthKms(LineGroup.Line line, double logN, int bIndex) {
    if (RoughCloud.tooDamped(logN)) {
      return EquivalentWidths.milliAngstrom(line.transition, logN, LineGroup.H2_B_KMS.get(bIndex))
          / Positions.milliAngstromPerKms(line.transition.wavelengthA());
    }
    return logN == ABSENT ? 0 : line.curveKms(bIndex)[LineGroup.LOG_N.nearest(logN)];
  }
}
