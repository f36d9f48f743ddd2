package org.h2arc.builder.calibration;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.h2arc.builder.firstpass.FirstPass;
import org.h2arc.builder.forest.PatternMatcher.Match;
import org.h2arc.builder.search.PatternSearch;
import org.h2arc.builder.simulation.TrueCloud;
import org.h2arc.builder.width.Spectrum;
import org.junit.jupiter.api.Test;

class ForestDraftTest {
  private static final TrueCloud HYDROGEN =
      new TrueCloud(0, List.of(), List.of(new TrueCloud.Ion("H I", 20.4, 20)));

  @Test
  void aChanceMatchDoesNotDrawTheComponentOutOfTheDampedHydrogen() {
    Spectrum poor =
        Spectrum.flat(1095, 1240, 1.5, 4)
            .resolving(100)
            .withForest(400, 4)
            .with(HYDROGEN)
            .scaled(3, 1, 1);
    Match chance =
        new PatternSearch(new FirstPass(poor.observation(), Spectrum.LINES)).bestDamped();
    assertThat(chance.significance()).isGreaterThan(2);
    assertThat(chance.velocityKms()).isGreaterThan(500);

    assertThat(new ForestTrial(2, Double.NEGATIVE_INFINITY, 0, poor.segment()).init().toml())
        .contains("\nmethod = \"profile\"", "\nvelocity = 0.0 ", "\nspecies = [\"H I\"]");
  }
}
