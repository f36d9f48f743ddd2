package org.h2arc.builder.claims;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.h2arc.builder.pipeline.Built;
import org.h2arc.store.model.Claim;
import org.h2arc.store.model.Claim.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClaimsTest {
  /** T01 is 77.6 (67.5 to 90.9) K, T02 is 67.1 K, T03 is 99.7 K, and f(H2) is 0.0307 to 0.0822. */
  private static final String CLOUD =
      """
      columns = ['17.2 +-0.1', '17.2 +-0.1', '14.6 +0.5 -0.2', '14.1 +0.2 -0.1', '<13.5']
      hydrogen.log_n_hi = [18.85, 19.3]
      """;

  @ParameterizedTest
  @CsvSource({
    "T01, 100 +5 -10, AGREES",
    "T01, 100 +5 -8, DIFFERS",
    "T01, 77, AGREES",
    "T01, 79, DIFFERS",
    "T01, 70, AGREES",
    "T01, 70.0, DIFFERS",
    "T01, about 68, AGREES",
    "T01, about 67, DIFFERS",
    "T01, 68 to 91, AGREES",
    "T01, <80, DIFFERS",
    "logN_H2, about 17.45, AGREES",
    "logN_H2, about 17.4, DIFFERS",
    "f_H2, 0.04 to 0.09, AGREES",
    "f_H2, 0.03 to 0.07, DIFFERS",
    "f_H2, 0.03, DIFFERS",
    "T02, = T01, AGREES",
    "T03, = T01, DIFFERS",
    "T03, > T01, AGREES",
    "T03, < T01, DIFFERS",
    "T03, > T04, NOT_TESTED",
    "logN_J0, 17.2 +-0.1, NOT_TESTED",
    "logN_HI, 18.85 to 19.3, NOT_TESTED",
    "n_H, 100 to 500, NOT_TESTED",
    "logN_H2, multimodal, NOT_TESTED"
  })
  void appliesTheRule(String quantity, String published, Verdict verdict) {
    Claim claim = Built.component(CLOUD + claim(quantity, published)).claim("c");
    assertThat(claim.verdict()).as(claim.reason()).isEqualTo(verdict);
    assertThat(claim.reason()).isNotBlank();
  }

  @ParameterizedTest
  @CsvSource({
    "logN_H2, <14.18, AGREES",
    "logN_H2, <14.22, DIFFERS",
    "logN_H2, 14.5 +-0.1, DIFFERS",
    "logN_H2, 13.5, NOT_TESTED",
    "f_H2, <3e-5, AGREES",
    "f_H2, <4e-5, DIFFERS"
  })
  void comparesLimitsInDex(String quantity, String published, Verdict verdict) {
    String cloud = "columns = ['<14', '<9']\nhydrogen.log_n_hi = 19\n";
    assertThat(Built.component(cloud + claim(quantity, published)).claim("c").verdict())
        .isEqualTo(verdict);
  }

  @Test
  void aSimulatedSightlineGetsValuesButNoVerdicts() {
    String recipe = "name = 's'\nsimulated = true\n[[component]]\nname = 'cloud'\n";
    Claim claim = Built.recipe(recipe + CLOUD + claim("T01", "77"), Map.of()).claim("c");
    assertThat(claim.verdict()).isEqualTo(Verdict.NOT_TESTED);
    assertThat(claim.reason()).contains("simulated");
    assertThat(claim.recomputed()).isEqualTo("77.6");
  }

  @Test
  void refusesAMisspeltQuantityOrComponent() {
    assertThatThrownBy(() -> Built.component(CLOUD + claim("T_01", "77")))
        .hasMessageContainingAll("star.toml, line 7", "T_01");
    assertThatThrownBy(() -> Built.component(CLOUD + claim("T01", "77") + "component = 'cluod'"))
        .hasMessageContainingAll("cluod", "one of cloud");
  }

  private static String claim(String quantity, String published) {
    return "[[claim]]\nid = 'c'\nquantity = '" + quantity + "'\npublished = '" + published + "'\n";
  }
}
