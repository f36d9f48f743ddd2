package org.h2arc.builder.profile.species;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.h2arc.builder.statistics.Quantiles;
import org.h2arc.store.grid.Axis;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SharedWingsTest {
  /** The data allow any column up to 1e20, so 95 % of a uniform prior lies below 0.95e20. */
  @ParameterizedTest
  @ValueSource(doubles = {12, 16})
  void anUpperLimitDoesNotDependOnWhereThePriorStarts(double lowest) {
    double[] logN = Axis.spanning(lowest, 20, 0.002).values();

    assertThat(Quantiles.of(SharedWings.redrawn(logN, logN), 0.95))
        .isCloseTo(19.978, within(0.003));
  }
}
