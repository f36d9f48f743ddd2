package org.h2arc.builder.width;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.h2arc.store.model.Width;

/**
 * Guards against making a cloud of a star's own lines. Those too weak to be outliers give the
 * errors a tail that is not Gaussian, and two or three under one level's lines can pass for a
 * detection. So a component that the search did not find must show in more lines than chance can
 * supply.
 */
final class Confirmation {
  /**
   * The gain in chi-square over a zero column for one level to prove a cloud alone: four sigma,
   * between a level's detection and the search's.
   */
  static final double PROOF = 16;

  /**
   * The errors of an unconfirmed level are widened until its gain in chi-square is this, about 2.5
   * sigma. It then gives an upper limit that allows for the signal.
   */
  static final double REDUCED = 6;

  /** About this share of positions in a hot star's spectrum holds a weak line or a flaw. */
  private static final double CHANCE_SHARE = 0.05;

  private static final double CLEAR_SIGMA = 5;

  /** This many lines above {@link #CLEAR_SIGMA} confirm a cloud. */
  private static final int CLEAR_LINES = 3;

  private Confirmation() {}

  /**
   * Whether several lines are each clearly detected, or some level is detected without its best
   * few.
   */
  static boolean holds(List<LevelWidths> levels) {
    long clear =
        levels.stream()
            .flatMap(level -> level.used().stream())
            .map(line -> requireNonNull(line.mean()))
            .filter(Confirmation::clear)
            .count();
    return clear >= CLEAR_LINES || levels.stream().anyMatch(Confirmation::standsAlone);
  }

  /** What to multiply a level's errors by in a component that is not confirmed. */
  static double widening(LevelWidths level) {
    double gain = level.curves().gainWithout(0);
    return gain > REDUCED ? Math.ceil(10 * Math.sqrt(gain / REDUCED)) / 10 : 1;
  }

  private static boolean clear(Width width) {
    return width.milliAngstrom() > CLEAR_SIGMA * width.errorMilliAngstrom();
  }

  private static boolean standsAlone(LevelWidths level) {
    int byChance = (int) Math.ceil(CHANCE_SHARE * level.used().size());
    return level.curves().gainWithout(byChance) > PROOF;
  }
}
