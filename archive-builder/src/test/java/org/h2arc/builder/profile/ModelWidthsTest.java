package org.h2arc.builder.profile;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.h2arc.builder.lines.EquivalentWidths;
import org.h2arc.builder.lines.LineCatalogue;
import org.h2arc.builder.profile.model.Parameters;
import org.h2arc.builder.profile.model.Problem;
import org.h2arc.store.grid.Axis;
import org.h2arc.store.model.Transition;
import org.junit.jupiter.api.Test;

class ModelWidthsTest {
  private static double width(double secondKms) {
    Problem problem =
        MockSpectra.problem(
            MockSpectra.component("A", 100),
            MockSpectra.star("S1", Axis.spanning(1049, 1052, 0.03), 10, 1));
    double[] b = {2};
    double[] logN = {18};
    Problem two =
        problem.withParts(
            0, "H2", List.of(MockParts.held(100, b, logN), MockParts.held(secondKms, b, logN)));
    return ModelWidths.milliAngstrom(Parameters.initial(two), 0, line());
  }

  private static Transition line() {
    return LineCatalogue.standard().transition("L4-0 R(0)").orElseThrow();
  }

  @Test
  void partsAddTheirColumnsWhereTheyCoincideAndTheirWidthsWhereTheyAreApart() {
    assertEquals(
        1, width(100) / EquivalentWidths.milliAngstrom(line(), 18 + Math.log10(2), 2), 2e-3);
    assertEquals(2, width(5000) / EquivalentWidths.milliAngstrom(line(), 18, 2), 4e-3);
  }
}
