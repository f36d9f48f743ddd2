package org.h2arc.builder.profile.fit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.apache.commons.math3.util.FastMath;
import org.h2arc.builder.profile.MockSpectra;
import org.h2arc.builder.profile.model.Layout;
import org.h2arc.builder.profile.model.Parameters;
import org.h2arc.builder.profile.model.SpectrumModel;
import org.h2arc.builder.profile.model.Vectors;
import org.h2arc.builder.recipe.GridSettings;
import org.h2arc.builder.simulation.TrueCloud;
import org.h2arc.store.model.Segment;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LevelSurfaceTest {
  private static final String CLOUD = MockSpectra.component("A", 100);

  private static JointFit fit(double signalToNoise, TrueCloud cloud) {
    return JointFit.of(
        MockSpectra.problem(
            CLOUD, MockSpectra.behind(MockSpectra.star("S1", signalToNoise, 4), cloud)));
  }

  @ParameterizedTest(name = "log N = {0}, b = {1}, S/N = {2}")
  @CsvSource({"11, 3, 15", "14, 5, 15", "15.5, 2, 15", "16.8, 4, 60", "17.6, 1, 15"})
  void tableAgreesWithEvaluatingEachCell(double logN, double bKms, double signalToNoise) {
    JointFit fit = fit(signalToNoise, MockSpectra.cloud(100, bKms, 14.5, logN));
    LevelSurface surface = new LevelSurface(fit.linearisation(), fit.priors(), 1);
    GridSettings grid = GridSettings.PAPER;
    Parameters best = fit.parameters();
    SurfaceTable table =
        new SurfaceTable(
            fit.problem().linesOf(1),
            surface::chiSquare,
            surface.chiSquareOfNone(),
            grid,
            best.logN(1),
            best.bKms(1));
    double lowest = surface.chiSquare(best.logN(1), best.bKms(1));

    int nearPeak = 0;
    for (int column = 1; column < grid.bKms().count(); column += 6) {
      double[] values = table.along(grid.logN(), grid.bKms().at(column));
      for (int row = column % 7; row < values.length; row += values[row] < lowest + 60 ? 3 : 40) {
        double excess = surface.chiSquare(grid.logN().at(row), grid.bKms().at(column)) - lowest;
        double allowed =
            excess < 30
                ? Math.max(0.15, 0.06 * excess)
                : excess < 100 ? 0.15 * excess : 0.75 * excess;
        assertEquals(excess, values[row] - lowest, allowed, "row " + row + ", column " + column);
        nearPeak += excess < 10 ? 1 : 0;
      }
    }
    assertTrue(nearPeak > 0);
  }

  @Test
  void blendedNeighboursGiveWayAsTheyWouldInARefit() {
    JointFit fit = fit(10, MockSpectra.cloud(100, 4, 20.8, 21, 17));
    Parameters best = fit.parameters();
    LevelSurface surface = new LevelSurface(fit.linearisation(), fit.priors(), 0);

    for (double shiftDex : new double[] {-0.06, 0.06}) {
      Parameters moved = best.with(fit.problem().layout().logN(0), best.logN(0) + shiftDex);
      double predicted =
          surface.chiSquare(moved.logN(0), best.bKms(0))
              - surface.chiSquare(best.logN(0), best.bKms(0));
      double refitted = costAfterRefit(fit, moved) - costAfterRefit(fit, best);
      double frozen =
          fit.priors().cost(fit.model().movedTo(moved)) - fit.priors().cost(fit.model());

      assertEquals(refitted, predicted, 0.1 * refitted);
      assertTrue(frozen > 1.2 * refitted, "the lines are blended enough for it to matter");
    }
  }

  @Test
  void aBendingContinuumDoesNotExcuseABlackSpectrum() {
    Segment wavy =
        MockSpectra.altered(MockSpectra.star("S1", 10, 5), at -> 1 + 0.5 * FastMath.sin(3 * at), 1);
    JointFit fit =
        JointFit.of(
            MockSpectra.problem(
                CLOUD, MockSpectra.behind(wavy, MockSpectra.cloud(100, 4, 14, 14.5))));
    LevelSurface surface = new LevelSurface(fit.linearisation(), fit.priors(), 1);
    Parameters best = fit.parameters();
    double lowest = surface.chiSquare(best.logN(1), best.bKms(1));

    for (double logN : new double[] {20, 21, 22}) {
      double exact =
          fit.model().movedTo(best.with(fit.problem().layout().logN(1), logN)).cost()
              - fit.model().cost();
      assertTrue(surface.chiSquare(logN, best.bKms(1)) - lowest > exact / 3, "log N = " + logN);
    }
  }

  /** With J = 0 held, and the exact model. */
  private static double costAfterRefit(JointFit fit, Parameters start) {
    Layout layout = fit.problem().layout();
    SpectrumModel model = fit.model().movedTo(start);
    for (int step = 0; step < 3; step++) {
      Linearisation here = new Linearisation(model);
      double[] values =
          here.posterior(fit.priors(), k -> k == layout.logN(0) || k == layout.lnB(0))
              .step(here.pull(fit.priors()));
      Vectors.add(values, 1, model.parameters().values());
      model = model.movedTo(fit.priors().allowed(values));
    }
    return fit.priors().cost(model);
  }
}
