package org.h2arc.store.grid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class DistributionTest {
  @Test
  void massIsSpreadEvenlyOverEachCell() {
    Distribution distribution = Distribution.of(new Axis(10, 2, 4), new double[] {0, 1, 3, 0});
    assertThat(distribution.quantile(0)).isEqualTo(11);
    assertThat(distribution.quantile(0.125)).isEqualTo(12);
    assertThat(distribution.quantile(0.625)).isEqualTo(14);
    assertThat(distribution.quantile(1)).isEqualTo(15);
  }

  @Test
  void cumulativeUndoesQuantile() {
    Random random = new Random(1);
    for (int trial = 0; trial < 200; trial++) {
      int cells = 1 + random.nextInt(30);
      Distribution distribution =
          Distribution.of(
              new Axis(random.nextGaussian(), 0.1, cells), random.doubles(cells).toArray());
      double probability = random.nextDouble();
      assertThat(distribution.cumulative(distribution.quantile(probability)))
          .isCloseTo(probability, within(1e-9));
    }
  }

  /** Unit normals one apart are 2 Phi(1/2) - 1 = 0.3829 from each other. */
  @Test
  void distanceHoldsAcrossDifferentAxes() {
    Distribution centred = normals(Axis.spanning(-8, 8, 0.02), 0);
    assertThat(centred.distanceTo(normals(Axis.spanning(-6.003, 9, 0.013), 1)))
        .isCloseTo(0.3829, within(1e-3));
    assertThat(centred.distanceTo(centred)).isZero();
    assertThat(centred.distanceTo(normals(Axis.spanning(20, 30, 0.1), 25)))
        .isCloseTo(1, within(1e-12));
  }

  @Test
  void onlyADeepValleyMakesTwoModes() {
    Axis axis = Axis.spanning(-8, 14, 0.05);
    assertThat(normals(axis, 0).isMultimodal()).isFalse();
    assertThat(normals(axis, 0, 2.5).isMultimodal()).isFalse();
    assertThat(normals(axis, 0, 5).isMultimodal()).isTrue();
  }

  private static Distribution normals(Axis axis, double... means) {
    return Distribution.of(
        axis,
        Arrays.stream(axis.values())
            .map(
                x ->
                    Arrays.stream(means)
                        .map(mean -> Math.exp(-0.5 * (x - mean) * (x - mean)))
                        .sum())
            .toArray());
  }
}
