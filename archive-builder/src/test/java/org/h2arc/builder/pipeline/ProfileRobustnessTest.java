package org.h2arc.builder.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.h2arc.builder.profile.MockSpectra;
import org.h2arc.builder.robustness.Choice;
import org.h2arc.store.grid.Axis;
import org.h2arc.store.model.Percentiles;
import org.h2arc.store.model.Quantities;
import org.h2arc.store.model.Result;
import org.h2arc.store.model.Robustness;
import org.h2arc.store.model.Shift;
import org.h2arc.store.model.Sightline;
import org.h2arc.store.model.Variation;
import org.junit.jupiter.api.Test;

/** Two Lyman bands of a thin cloud, fitted by profile and averaged over its sub-components. */
class ProfileRobustnessTest {
  private static final double LOG_N = 14.3;

  private static final String RECIPE =
      """
      name = 'star'
      spectra = ['star.txt']
      method = 'profile'
      resolution = 20
      %s
      grid = { j_max = 1, log_n = { min = 13, max = 16, step = 0.02 }, b = { min = 3, max = 9, step = 0.5 } }
      [[component]]
      name = 'cloud'
      velocity = 100
      %s
      """;

  private static final String SPECTRUM =
      Built.text(
          MockSpectra.behind(
              MockSpectra.star("star", Axis.spanning(1046, 1067, 0.025), 40, 1),
              MockSpectra.cloud(100, 6, LOG_N, LOG_N)));

  private static final Sightline TESTED = build("robustness = true", "");

  @Test
  void everyChoiceThatAppliesIsRunAndFindsTheCloud() {
    List<Variation> run = TESTED.variations().stream().filter(v -> v.skipped() == null).toList();

    assertThat(run)
        .extracting(Variation::id)
        .contains(
            Choice.ONE_PART,
            "model:same",
            "half:blue",
            "half:red",
            "resolution-10%",
            "resolution+10%",
            "continuum:stiffer",
            "continuum:looser",
            "method:widths");
    for (Variation variation : run) {
      Percentiles found = column(variation.results()).value();
      double error = (found.p84() - found.p16()) / 2;
      assertThat(error).as(variation.id()).isLessThan(0.15);
      assertThat(found.median()).as(variation.id()).isCloseTo(LOG_N, within(3 * error));
    }
  }

  @Test
  void aNewFitIsOfOnePartAndEqualsABuildOfThatRecipe() {
    Sightline direct = build("mask = [{ wavelength = [1061, 100000] }]", "structure = 'single'");

    assertThat(variation("half:blue").results())
        .isEqualTo(Robustness.headlines(direct.summary()))
        .isNotEqualTo(variation(Choice.ONE_PART).results());
  }

  @Test
  void onlyNewProfileFitsAreMeasuredFromTheFitOfOnePart() {
    assertThat(shift("half:blue").before()).isEqualTo(column(variation(Choice.ONE_PART).results()));
    for (String id : List.of(Choice.ONE_PART, "model:same", "method:widths")) {
      assertThat(shift(id).before())
          .as(id)
          .isEqualTo(column(Robustness.headlines(TESTED.summary())));
    }
  }

  private static Sightline build(String settings, String componentSettings) {
    String recipe = RECIPE.formatted(settings, componentSettings);
    return Built.recipe(recipe, Map.of("star.txt", SPECTRUM)).sightline();
  }

  private static Variation variation(String id) {
    return TESTED.variations().stream().filter(v -> v.id().equals(id)).findFirst().orElseThrow();
  }

  private static Shift shift(String id) {
    return Robustness.of(TESTED).shifts().stream()
        .filter(each -> each.variation().id().equals(id) && isFollowed(each.before()))
        .findFirst()
        .orElseThrow();
  }

  private static Result column(List<Result> results) {
    return results.stream().filter(ProfileRobustnessTest::isFollowed).findFirst().orElseThrow();
  }

  /** J = 1 has usable lines in both bands; the red line of J = 0 is blended with Fe II. */
  private static boolean isFollowed(Result result) {
    return result.quantity().equals(Quantities.levelColumn(1));
  }
}
