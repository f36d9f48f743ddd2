package org.h2arc.builder.recipe;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.h2arc.store.error.H2arcException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class QuotedTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          17.2 +0.1 -0.2        | 17.2 +0.1 -0.2
          17.2+0.1−0.2          | 17.2 +0.1 -0.2
          17.2 -0.2 +0.1        | 17.2 +0.1 -0.2
          17.2 (+0.1/-0.2)      | 17.2 +0.1 -0.2
          $17.2^{+0.1}_{-0.2}$  | 17.2 +0.1 -0.2
          17.2 +-0.1            | 17.2 +0.1 -0.1
          17.2 +/- 0.1          | 17.2 +0.1 -0.1
          17.2±0.1              | 17.2 +0.1 -0.1
          17.2 \\pm 0.1         | 17.2 +0.1 -0.1
          ≤ 13.5                | <13.5
          >4                    | >4
          ≈ −70                 | about -70
          0.03–0.08             | 0.03 to 0.08
          -2.3 to -2.2          | -2.3 to -2.2
          …                     | ...
          -                     | ...
          ''                    | ...
          """)
  void readsWhatPapersPrint(String printed, String canonical) {
    assertThat(Quoted.parse(printed).text()).isEqualTo(canonical);
  }

  @ParameterizedTest
  @ValueSource(strings = {"17.2 -0.2", "17.2 +0.1", "17,2", "17.2 +- -0.1", "1e999", "<", "big"})
  void refusesWhatIsAmbiguous(String printed) {
    assertThatThrownBy(() -> Quoted.parse(printed))
        .isInstanceOf(H2arcException.class)
        .hasMessageContaining(printed);
  }

  @ParameterizedTest
  @CsvSource({
    "500, 100",
    "140, 10",
    "1409, 1",
    "19, 1",
    "19.30, 0.01",
    "100., 1",
    "0, 1",
    "-70, 10",
    "2.3e20, 1e19"
  })
  void knowsTheLastSignificantDigit(String printed, double place) {
    assertThat(new Quoted.Digits(printed).lastPlace()).isCloseTo(place, withinPercentage(1e-9));
  }
}
