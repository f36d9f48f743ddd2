package org.h2arc.builder.profile.species;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.random.MersenneTwister;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.FastMath;
import org.junit.jupiter.api.Test;

class UnitCubeTest {
  /** The data fix a sum to 0.002 and a difference to 0.05, and say nothing of the other 14. */
  @Test
  void findsANarrowRidgeAndLeavesTheRestUniform() {
    List<double[]> draws =
        UnitCube.draw(
            x ->
                -(FastMath.pow((x[0] + x[1] - 1.2) / 0.002, 2)
                        + FastMath.pow((x[0] - x[1]) / 0.05, 2))
                    / 2,
            16,
            new MersenneTwister(1));

    assertThat(spread(draws, x -> x[0] + x[1])).isCloseTo(0.002, within(0.0002));
    assertThat(spread(draws, x -> x[0] - x[1])).isCloseTo(0.05, within(0.005));
    assertThat(spread(draws, x -> x[9])).isCloseTo(Math.sqrt(1.0 / 12), within(0.02));
    assertThat(draws.stream().mapToDouble(x -> x[0]).average().orElseThrow())
        .isCloseTo(0.6, within(0.005));
  }

  private static double spread(List<double[]> draws, ToDoubleFunction<double[]> value) {
    return Math.sqrt(StatUtils.variance(draws.stream().mapToDouble(value).toArray()));
  }
}
