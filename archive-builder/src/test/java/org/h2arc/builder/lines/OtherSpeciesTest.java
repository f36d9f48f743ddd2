package org.h2arc.builder.lines;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.h2arc.store.model.LineList;
import org.h2arc.store.model.Transition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OtherSpeciesTest {
  private static final LineList LINES = LineCatalogue.standard();

  @ParameterizedTest
  @CsvSource({
    "H I, logN_HI",
    "hi, logN_HI",
    "HD, logN_HD",
    "' o  i', logN_OI",
    "C II*, logN_CIIstar",
    "SiII, logN_SiII",
    "SIII, logN_SIII",
    "s iii, logN_SIII",
    "siii,",
    "H2,",
    "Xe I,"
  })
  void findsASpeciesAsItIsTyped(String typed, String quantity) {
    assertThat(OtherSpecies.named(typed, LINES).map(OtherSpecies::quantity).orElse(null))
        .isEqualTo(quantity);
  }

  /**
   * The strengths of 1s to np have a closed form: 2^8 n^5 (n - 1)^(2n - 4) / 3 (n + 1)^(2n + 4).
   */
  @Test
  void theLymanSeriesHasEveryMemberFromAlphaOn() {
    List<Transition> series = species("H I").levels().get(0);
    assertThat(series).hasSize(30);
    for (int n = 2; n <= 31; n++) {
      Transition line = series.get(31 - n);
      double f = 256 * Math.pow(n, 5) * Math.pow(n - 1, 2 * n - 4) / 3 / Math.pow(n + 1, 2 * n + 4);
      assertThat(line.wavelengthA() * (1 - 1.0 / (n * n))).isCloseTo(911.753, within(0.002));
      assertThat(line.f() / f).isCloseTo(1, within(0.003));
    }
  }

  @Test
  void bothLevelsOfHdHaveEveryBand() {
    List<List<Transition>> levels = species("HD").levels();
    assertThat(levels).extracting(List::size).containsExactly(28, 56);
    for (Transition ground : levels.get(0)) {
      assertThat(levels.get(1))
          .as(ground.name())
          .anyMatch(line -> Math.abs(line.wavelengthA() - ground.wavelengthA()) < 0.6);
    }
    assertThat(levels.get(1)).allMatch(line -> line.j() == 1);
  }

  @Test
  void everyMetalHasASolarAbundanceAndOnlyOxygenAndSulphurAreUndepleted() {
    List<OtherSpecies> all = OtherSpecies.in(LINES);
    assertThat(all)
        .filteredOn(species -> species.solarAbundance().isEmpty())
        .extracting(OtherSpecies::name)
        .containsExactly("D I", "H I", "HD");
    assertThat(all)
        .filteredOn(OtherSpecies::isUndepleted)
        .extracting(species -> species.solarAbundance().orElseThrow().logPlus12())
        .containsExactly(8.73, 7.15);
    assertThat(all).extracting(OtherSpecies::quantity).doesNotHaveDuplicates();
  }

  /** A multiplet's mean beside its members would count their strength twice. */
  @Test
  void aDoubletHasTwoLines() {
    for (String name : List.of("C IV", "Si IV", "N V", "O VI")) {
      assertThat(species(name).levels().get(0)).as(name).hasSize(2);
    }
    assertThat(species("S II").levels().get(0)).hasSize(3);
  }

  private static OtherSpecies species(String name) {
    return OtherSpecies.named(name, LINES).orElseThrow();
  }
}
