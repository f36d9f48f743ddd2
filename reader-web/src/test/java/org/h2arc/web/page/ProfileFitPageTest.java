package org.h2arc.web.page;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ProfileFitPageTest {
  /** For 1000 degrees of freedom, chi-square scatters by 45. */
  @Test
  void onlyAChiSquareLowerThanChanceAllowsIsExplained() {
    assertThat(ProfileFitPage.shortfall(640, 1000).plain()).contains("0.80 times their errors");
    assertThat(ProfileFitPage.shortfall(900, 1000).isEmpty()).isTrue();
    assertThat(ProfileFitPage.shortfall(2000, 1000).isEmpty()).isTrue();
    assertThat(ProfileFitPage.shortfall(0, 0).isEmpty()).isTrue();
  }
}
