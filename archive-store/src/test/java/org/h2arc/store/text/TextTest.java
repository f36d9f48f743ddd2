package org.h2arc.store.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextTest {
  @ParameterizedTest
  @CsvSource({
    "0.1375,0.1375",
    "140,140",
    "-0.0,0",
    "2e23,2e23",
    "1.5e-7,1.5e-7",
    "0.30000000000000004,0.30000000000000004",
    "Infinity,inf",
    "NaN,''"
  })
  void shortestDigits(double value, String expected) {
    assertThat(Numbers.shortest(value)).isEqualTo(expected);
  }

  @Test
  void shortestReadsBack() {
    new Random(1)
        .longs(2000)
        .mapToDouble(Double::longBitsToDouble)
        .filter(Double::isFinite)
        .forEach(value -> assertThat(Double.parseDouble(Numbers.shortest(value))).isEqualTo(value));
  }

  @Test
  void rounding() {
    assertThat(Numbers.fixed(-0.001, 2)).isEqualTo("0.00");
    assertThat(Numbers.significant(1409.2, 2)).isEqualTo("1400");
    assertThat(Numbers.significant(0.03049, 2)).isEqualTo("0.030");
    assertThat(Numbers.significant(5, 3)).isEqualTo("5.00");
  }

  @Test
  void formulasBecomeTextAndNumbersStayNumbers() {
    assertThat(
            Csv.write(
                List.of("a", "b", "c", "d"),
                List.of(List.of("=1+1", "-1.5e-3", "-2+3", "x,\"y\""))))
        .isEqualTo("a,b,c,d\n'=1+1,-1.5e-3,'-2+3,\"x,\"\"y\"\"\"\n");
  }

  @Test
  void aTerminalGetsNoControlCharacter() {
    assertThat(Terminal.safe("Sk-70°32\n\u001b[2J")).isEqualTo("Sk-70°32 ?[2J");
  }
}
