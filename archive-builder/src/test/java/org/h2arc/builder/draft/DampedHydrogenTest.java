package org.h2arc.builder.draft;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.h2arc.builder.firstpass.FirstPass;
import org.h2arc.builder.simulation.TrueCloud;
import org.h2arc.builder.width.Spectrum;
import org.junit.jupiter.api.Test;

class DampedHydrogenTest {
  private static Optional<DampedHydrogen> seen(Spectrum spectrum, double logN, double redshift) {
    TrueCloud hydrogen = new TrueCloud(0, List.of(), List.of(new TrueCloud.Ion("H I", logN, 20)));
    Spectrum observed = spectrum.with(hydrogen).scaled(1 + redshift, 1e-16, 1e-16);
    return DampedHydrogen.at(0, new FirstPass(observed.observation(), Spectrum.LINES));
  }

  @Test
  void lymanAlphaIsDampedAboveItsThresholdAndNotBelow() {
    Spectrum forest = Spectrum.flat(1160, 1270, 5, 1).withForest(150, 2);
    assertThat(seen(forest, 20.3, 2)).contains(DampedHydrogen.LYMAN_ALPHA);
    assertThat(seen(forest, 22, 2)).contains(DampedHydrogen.LYMAN_ALPHA);
    assertThat(seen(forest, 19, 2)).isEmpty();
  }

  @Test
  void lymanBetaIsSeenBesideItsAirglow() {
    Spectrum star = Spectrum.flat(1005, 1045, 10, 1);
    assertThat(seen(star, 21, 0)).contains(DampedHydrogen.LYMAN_BETA);
    assertThat(seen(star, 19.5, 0)).isEmpty();
  }

  @Test
  void noiseAloneIsNoBlackCore() {
    assertThat(seen(Spectrum.flat(1160, 1270, 5, 1).scaled(1, 0, 1), 21, 2)).isEmpty();
  }
}
