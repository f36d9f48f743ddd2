package org.h2arc.builder.spectrum;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import org.h2arc.store.error.H2arcException;
import org.junit.jupiter.api.Test;

class CrowdedLinesTest {
  private static final double NOISE = 0.02;

  /** Three unnamed columns, with a deep line every ten pixels. */
  private static String forest(double error) {
    Random random = new Random(1);
    return Sample.text(
        "",
        IntStream.range(0, 500).mapToDouble(i -> 4000 + 0.2 * i).toArray(),
        IntStream.range(0, 500)
            .mapToDouble(i -> 0.5 + 0.45 * FastMath.sin(0.6 * i) + NOISE * random.nextGaussian())
            .toArray(),
        IntStream.range(0, 500).mapToDouble(i -> error).toArray());
  }

  @Test
  void aThickForestIsNotBlamedOnItsErrors() {
    assertThat(Sample.warnings(Sample.read(forest(NOISE))))
        .doesNotContain("errors-against-scatter");
  }

  @Test
  void aVarianceIsStillRefusedThere() {
    assertThatThrownBy(() -> Sample.read(forest(NOISE * NOISE)))
        .isInstanceOf(H2arcException.class)
        .hasMessageContaining("error_kind");
  }
}
