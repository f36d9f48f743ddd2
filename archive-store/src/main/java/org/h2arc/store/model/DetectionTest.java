package org.h2arc.store.model;

import org.h2arc.store.grid.NumericArray;
import org.jspecify.annotations.Nullable;

/**
 * Whether a signal is H2, or could be the work of foreign lines. It must survive the loss of any
 * one line, and stand out from the same statistic at other velocities. A significance is the square
 * root of the gain in chi-square over no H2, and negative for a loss.
 *
 * @param j the level that was tested; none for all of a component's levels together
 * @param significance with every line
 */
public record DetectionTest(
    @Nullable Integer j, double significance, LineLoss lineLoss, Elsewhere elsewhere) {
  /**
   * The test of losing one line.
   *
   * @param line the name of the {@link Transition} whose loss costs most
   * @param significance what is left without it
   * @param needed the least that must be left
   */
  public record LineLoss(String line, double significance, double needed) {}

  /**
   * The test against other velocities.
   *
   * @param offsetKms each trial's velocity less the component's, ascending
   * @param significance what each trial gave
   * @param needed the least that the component must give, to stand out from them
   */
  public record Elsewhere(NumericArray offsetKms, NumericArray significance, double needed) {}

  public boolean survivesLineLoss() {
    return lineLoss.significance >= lineLoss.needed;
  }

  public boolean standsOut() {
    return significance >= elsewhere.needed;
  }

  public boolean passed() {
    return survivesLineLoss() && standsOut();
  }
}
