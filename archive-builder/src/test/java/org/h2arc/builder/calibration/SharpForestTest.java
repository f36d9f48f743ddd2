package org.h2arc.builder.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.h2arc.builder.profile.MockSpectra;
import org.h2arc.builder.profile.fit.JointFit;
import org.h2arc.builder.profile.model.Parameters;
import org.h2arc.builder.simulation.Simulator;
import org.h2arc.builder.simulation.TrueCloud;
import org.h2arc.store.model.Interval;
import org.h2arc.store.model.Observation;
import org.h2arc.store.model.Segment;
import org.h2arc.store.model.VelocitySearch.Peak;
import org.h2arc.testing.SharedData;
import org.junit.jupiter.api.Test;

/** Clouds in a real forest at 6.6 km/s. */
class SharpForestTest {
  private static Segment uves(Forest.Stretch stretch) {
    return Forest.UVES.read(SharedData.path("data/spectra"), stretch);
  }

  @Test
  void narrowBlackLinesAreFoundAFewKmPerSecondFromTheirComponent() {
    double restFactor = 3.375;
    TrueCloud cloud = MockSpectra.cloud(-3, 2.3, 16.2, 16.7, 15.7, 15.5);
    Segment bands = Forest.cut(uves(Forest.Stretch.DEVELOPMENT), new Interval(3380, 3620), 6.6);
    Observation observation =
        new Observation(
            "", restFactor, List.of(Simulator.inject(bands, List.of(cloud), restFactor, 1)));
    Parameters best =
        JointFit.of(
                MockSpectra.problem(
                    observation,
                    MockSpectra.recipe("resolution = 6.6\n" + MockSpectra.component("A", 0))))
            .parameters();
    assertThat(best.velocityKms(1)).isCloseTo(-3, within(0.5));
    assertThat(best.logN(1)).isCloseTo(16.7, within(0.4));
  }

  @Test
  void theWingsOfADampedCloudAreNoFurtherClouds() {
    Forest.Stretch stretch = Forest.Stretch.HELD_OUT;
    ForestTrial trial =
        ForestTrial.draw(
            uves(stretch), Forest.UVES.redshifts(stretch), ForestTrial.Kind.CLOUD, 4107, 16);
    assertThat(trial.logN()).isGreaterThan(19);
    assertThat(trial.init().search().peaks())
        .filteredOn(Peak::accepted)
        .singleElement()
        .matches(peak -> Math.abs(peak.velocityKms()) < 5);
  }
}
