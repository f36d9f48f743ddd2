package org.h2arc.builder.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.h2arc.builder.hydrogen.HydrogenAnalysis;
import org.h2arc.builder.hydrogen.TotalColumn;
import org.h2arc.builder.profile.MockSpectra;
import org.h2arc.builder.recipe.HydrogenSettings;
import org.h2arc.builder.recipe.Recipe;
import org.h2arc.builder.simulation.TrueCloud;
import org.h2arc.store.grid.Axis;
import org.h2arc.store.model.Caveat;
import org.h2arc.store.model.Caveats;
import org.h2arc.store.model.Model;
import org.h2arc.store.model.Notice;
import org.h2arc.store.model.Percentiles;
import org.h2arc.store.model.Result;
import org.h2arc.store.model.Segment;
import org.h2arc.store.model.SpeciesColumn;
import org.h2arc.store.model.Status;
import org.junit.jupiter.api.Test;

/**
 * One short spectrum, with unlisted Galactic H I in the cloud's trough, and one line each of O I,
 * which is thin, and of Ar I, whose damping wings pass the bound on its column.
 */
class FittedSpeciesTest {
  private static final String RECIPE =
      """
      name = 'star'
      spectra = ['star.txt']
      method = 'profile'
      resolution = 20
      grid = { j_max = 1, log_n = { min = 17, max = 20, step = 0.02 }, b = { min = 2, max = 8, step = 0.5 } }
      [[component]]
      name = 'cloud'
      velocity = 250
      structure = 'single'
      """;

  private static final Built BUILT =
      Built.recipe(
          RECIPE
              + """
          species = ['hi', 'HD', 'O I', 'Ar I', 'S II']
          [[claim]]
          id = 'hd'
          quantity = 'logN_HD'
          published = '13.6 +-0.1'
          """,
          Map.of("star.txt", spectrum()));

  private static String spectrum() {
    Segment segment =
        MockSpectra.behind(
            MockSpectra.star("star", Axis.spanning(1014, 1056, 0.02), 30, 1),
            MockSpectra.cloud(250, 5, 18.5, 18.5),
            new TrueCloud(
                250,
                List.of(),
                List.of(
                    new TrueCloud.Ion("H I", 21.2, 15),
                    new TrueCloud.Ion("HD J=0", 13.6, 5),
                    new TrueCloud.Ion("O I", 14.7, 15),
                    new TrueCloud.Ion("Ar I", 17, 6))),
            new TrueCloud(0, List.of(), List.of(new TrueCloud.Ion("H I", 20.7, 15))));
    return Built.text(segment);
  }

  private static Percentiles fitted(String quantity) {
    return BUILT.result(Model.FITTED, quantity).value();
  }

  @Test
  void theGalaxysHydrogenIsNotCountedWithTheClouds() {
    assertThat(fitted("logN_HI").median()).isCloseTo(21.2, within(0.06));
    assertThat(BUILT.sightline().summary().notices())
        .extracting(Notice::code)
        .contains("trough-shared", "stellar-lyman");
  }

  @Test
  void thinLinesGiveTheirColumn() {
    assertThat(fitted("logN_HD").median()).isCloseTo(13.6, within(0.2));
    assertThat(BUILT.claim("hd").recomputed()).startsWith("13.");
    assertThat(fitted("logN_OI").median()).isCloseTo(14.7, within(0.06));
  }

  /**
   * The line is black over 40 km/s. Blurred, and with 3 % added for the noise, such a box has an
   * apparent column of log N = 14.05 in Ar I 1048.
   */
  @Test
  void aSaturatedLineGivesTheApparentColumnOfItsCoreAsALimitWhateverItsWingsSay() {
    Result argon = BUILT.result(Model.FITTED, "logN_ArI");

    assertThat(argon.status()).isEqualTo(Status.LOWER_LIMIT);
    assertThat(argon.value().median()).isCloseTo(14.05, within(0.08));
    assertThat(BUILT.codes()).contains("species-saturated", "species-implausible");
    assertThat(BUILT.component().species())
        .filteredOn(column -> column.species().equals("Ar I"))
        .singleElement()
        .satisfies(column -> assertThat(column.logN()).isNull());
  }

  @Test
  void aSpeciesWithNoLineInTheDataIsNotMeasured() {
    assertThat(BUILT.result(Model.FITTED, "logN_SII").status()).isEqualTo(Status.NOT_MEASURED);
    assertThat(BUILT.codes()).contains("species-unseen");
    assertThat(BUILT.quantities()).doesNotContain("logZ_SII");
  }

  @Test
  void theRatiosNeedNoHydrogenTableAndInheritTheirColumnsCaveats() {
    Result metallicity = BUILT.result(Model.COMBINED, "logZ_OI");

    assertThat(BUILT.result(Model.COMBINED, "f_H2").value().median())
        .isCloseTo(0.0079, within(0.0015));
    assertThat(BUILT.result(Model.COMBINED, "log_HD_2H2").value().median())
        .isCloseTo(13.6 - 19.1, within(0.2));
    assertThat(metallicity.value().median())
        .isCloseTo(fitted("logN_OI").median() - 21.2 + 12 - 8.7, within(0.12));
    assertThat(Caveats.of(BUILT.sightline().summary()).beside(metallicity))
        .extracting(Caveat::code)
        .contains("species-one-line", "stellar-lyman");
  }

  @Test
  void thePosteriorsAreKeptAndAgreeWithTheResults() {
    SpeciesColumn hydrogen = BUILT.component().species().get(0);

    assertThat(Objects.requireNonNull(hydrogen.logN()).quantile(0.84))
        .isCloseTo(fitted("logN_HI").p84(), within(0.003));
    assertThat(hydrogen.lines())
        .extracting(SpeciesColumn.Line::name)
        .containsExactly("H I 1025.72");
  }

  @Test
  void aFittedOxygenColumnStandsInForAGivenOne() {
    HydrogenSettings settings =
        read("species = ['O I']\nhydrogen.metallicity = 0.1")
            .components()
            .get(0)
            .interpretation()
            .hydrogen();
    TotalColumn total = TotalColumn.of(BUILT.sightline().summary(), "cloud", settings);

    Result atomic =
        HydrogenAnalysis.of(
                Objects.requireNonNull(settings),
                total,
                null,
                List.of(BUILT.result(Model.FITTED, "logN_OI")))
            .results()
            .get(0);

    assertThat(atomic.value().p16())
        .isCloseTo(fitted("logN_OI").p16() + 12 - 8.73 + 1, within(1e-9));
  }

  @Test
  void theSpellingAndOrderOfSpeciesDoNotEnterTheSettings() {
    assertThat(read("species = ['OI', 'h i', 'O I']").inputs().settings())
        .isEqualTo(read("species = ['H I', 'O I']").inputs().settings());
    assertThatThrownBy(() -> read("species = ['O 1']"))
        .hasMessageContainingAll("star.toml", "O 1", "Fe II");
  }

  private static Recipe read(String lines) {
    return Built.read(RECIPE + lines, Map.of("star.txt", "unread"));
  }
}
