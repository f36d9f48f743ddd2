package org.h2arc.builder.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.h2arc.builder.width.Spectrum.LINES;
import static org.h2arc.builder.width.Spectrum.cloud;

import java.util.List;
import org.h2arc.builder.width.Spectrum;
import org.h2arc.store.model.VelocitySearch.Peak;
import org.junit.jupiter.api.Test;

class PatternSearchTest {
  /** Four bands at 150 km/s, with a signal-to-noise ratio of 10 in a resolution element. */
  private static final Spectrum POOR =
      Spectrum.flat(1058, 1118, 1.6, 8).withForest(40, 9).resolving(150);

  private static List<Peak> found(Spectrum spectrum) {
    return H2Search.scan(spectrum.observation(), LINES).peaks().stream()
        .filter(Peak::accepted)
        .toList();
  }

  @Test
  void findsADampedCloudThatHasNoNarrowLines() {
    List<Peak> peaks = found(POOR.with(cloud(-300, 4, 19.5, 19.6)).scaled(4, 1, 1).resolving(150));
    assertThat(peaks).singleElement().matches(PatternSearch::isDamped);
    assertThat(peaks.get(0).velocityKms()).isCloseTo(-300, within(40.0));
  }

  @Test
  void oneBlackTroughIsNoCloud() {
    Spectrum trough = POOR.withBroadLine(1077.4, 1e30).scaled(4, 1, 1).resolving(150);
    assertThat(found(trough)).isEmpty();
  }
}
