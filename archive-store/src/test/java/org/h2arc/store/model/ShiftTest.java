package org.h2arc.store.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;

class ShiftTest {
  private static final Result MEASURED = total(Status.MEASURED, 19.9);

  @Test
  void aLowerLimitThatAllowsTheValueIsNoShift() {
    Result limit = total(Status.LOWER_LIMIT, 18);

    assertThat(shift(MEASURED, limit).sigmas()).isNaN();
    assertThat(shift(limit, MEASURED).sigmas()).isNaN();
    assertThat(shift(MEASURED, limit).flips()).isTrue();
  }

  @Test
  void aLowerLimitThatExcludesTheValueIsOne() {
    assertThat(shift(MEASURED, total(Status.LOWER_LIMIT, 20.4)).sigmas())
        .isCloseTo(5, within(1e-9));
  }

  private static Shift shift(Result before, Result after) {
    return new Shift(new Variation("v", "", null, null, List.of(after), List.of()), before, after);
  }

  private static Result total(Status status, double logN) {
    Percentiles value =
        new Percentiles(logN - 0.2, logN - 0.1, logN, logN + 0.1, logN + 0.16, logN + 0.2);
    return new Result("cloud", Model.AVERAGED, Quantities.TOTAL_COLUMN, status, value, false);
  }
}
