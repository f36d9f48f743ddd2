package org.h2arc.builder.profile.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.h2arc.builder.profile.MockSpectra;
import org.h2arc.builder.profile.model.Parameters;
import org.h2arc.builder.profile.model.Problem;
import org.h2arc.store.grid.Axis;
import org.h2arc.store.model.Segment;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FirstGuessTest {
  /** The trial velocities are 7 km/s apart, which is more than these lines' width. */
  @ParameterizedTest
  @CsvSource({
    "3, -3.5, 1, 14",
    "3, 10.5, 1.5, 16.2",
    "6.6, -3.5, 2.3, 16.2",
    "6.6, 17.5, 1, 14.5",
    "6.6, -10.5, 2, 15.3",
    "3, 3.5, 2.5, 17.3"
  })
  void narrowLinesInASharpSpectrumAreFoundBetweenTheTrialVelocities(
      double fwhmKms, double velocityKms, double bKms, double logN) {
    Segment star = MockSpectra.star("S1", Axis.spanning(1045, 1082, 0.005), 15, 1);
    Segment sharp =
        new Segment("S1", "", "", fwhmKms, star.wavelengthA(), star.flux(), star.error());
    Problem problem =
        MockSpectra.problem(
            MockSpectra.component("A", 100),
            MockSpectra.behind(
                sharp, MockSpectra.cloud(100 + velocityKms, bKms, logN - 0.4, logN, logN - 1)));

    Parameters best = JointFit.of(problem).parameters();

    assertThat(best.velocityKms(1)).isCloseTo(100 + velocityKms, within(0.5));
    // Saturated lines fix their equivalent widths, but not log N.
    assertThat(best.strength(1))
        .isCloseTo(problem.linesOf(1).strength(logN, bKms), withinPercentage(15));
  }
}
