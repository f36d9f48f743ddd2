package org.h2arc.builder.width;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.h2arc.builder.firstpass.ExpectedLine;
import org.h2arc.builder.firstpass.ExpectedLines;
import org.h2arc.store.model.Interval;
import org.h2arc.store.model.Mask;

/**
 * The neighbours that put enough absorption into a line's window to matter.
 *
 * @param extent the line's window, widened to take in the neighbours' cores
 */
record Blend(
    ExpectedLine line, List<ExpectedLine> neighbours, Interval extent, double resolutionKms) {
  /** A neighbour is ignored if it adds less than this share of the line's error. */
  private static final double OF_ERROR = 0.4;

  /** It is also ignored if it adds less than this share of the line's equivalent width. */
  private static final double OF_WIDTH = 0.03;

  /** Two equal Gaussians show two minima once this exceeds 1, in units of their summed spreads. */
  private static final double LEAST_SEPARATION = 1.3;

  /** A neighbour's core reaches this many standard deviations, and holds 87 % of a Gaussian. */
  private static final double NEIGHBOUR_SIGMAS = 1.5;

  /** With no data in the first pass, the error is unknown: this is about 3 mA. */
  private static final double DEFAULT_TOLERANCE_KMS = 1;

  static Blend of(
      LineToMeasure target,
      ExpectedLine line,
      Interval window,
      ExpectedLines lines,
      double resolutionKms) {
    double tolerance =
        Math.max(
            OF_WIDTH * line.widthKms(),
            Double.isFinite(target.errorKms())
                ? OF_ERROR * target.errorKms()
                : DEFAULT_TOLERANCE_KMS);
    List<ExpectedLine> neighbours = within(window, line, lines, tolerance, resolutionKms);
    double min = window.min();
    double max = window.max();
    for (ExpectedLine neighbour : neighbours) {
      double reach = NEIGHBOUR_SIGMAS * neighbour.sigmaKms(resolutionKms);
      min = Math.min(min, neighbour.position() - reach);
      max = Math.max(max, neighbour.position() + reach);
    }
    Interval extent = new Interval(min, max);
    return new Blend(
        line,
        neighbours.isEmpty() ? neighbours : within(extent, line, lines, tolerance, resolutionKms),
        extent,
        resolutionKms);
  }

  private static List<ExpectedLine> within(
      Interval window,
      ExpectedLine line,
      ExpectedLines lines,
      double toleranceKms,
      double resolutionKms) {
    List<ExpectedLine> found = new ArrayList<>();
    for (ExpectedLine other : lines.touching(window)) {
      if (!other.tooDamped()
          && !other.label().equals(line.label())
          && other.widthWithin(window, resolutionKms) > toleranceKms) {
        found.add(other);
      }
    }
    return found;
  }

  /** The strongest neighbour that overlaps the line's core. */
  Optional<ExpectedLine> inseparable() {
    ExpectedLine worst = null;
    for (ExpectedLine other : neighbours) {
      if (overlap(line, other) && (worst == null || other.widthKms() > worst.widthKms())) {
        worst = other;
      }
    }
    return Optional.ofNullable(worst);
  }

  /** The line, then its neighbours, those too close to tell apart merged into one. */
  List<ExpectedLine> separable() {
    List<ExpectedLine> terms = new ArrayList<>(List.of(line));
    for (ExpectedLine other : neighbours) {
      int last = terms.size() - 1;
      if (last > 0 && overlap(terms.get(last), other)) {
        terms.set(last, merged(terms.get(last), other));
      } else {
        terms.add(other);
      }
    }
    return terms;
  }

  private boolean overlap(ExpectedLine a, ExpectedLine b) {
    return Math.abs(a.position() - b.position())
        < LEAST_SEPARATION * (a.sigmaKms(resolutionKms) + b.sigmaKms(resolutionKms));
  }

  /** With the pair's area, centroid and variance. */
  private static ExpectedLine merged(ExpectedLine a, ExpectedLine b) {
    double total = a.widthKms() + b.widthKms();
    double share = b.widthKms() / total;
    double apart = b.position() - a.position();
    double variance =
        (1 - share) * a.ownSigmaKms() * a.ownSigmaKms()
            + share * b.ownSigmaKms() * b.ownSigmaKms()
            + share * (1 - share) * apart * apart;
    return new ExpectedLine(
        a.label() + " and " + b.label(),
        Mask.Kind.UNEXPLAINED,
        a.position() + share * apart,
        total,
        Math.sqrt(variance),
        0,
        false);
  }
}
