package org.h2arc.builder.width;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.h2arc.builder.TestInputs.concerns;
import static org.h2arc.builder.TestInputs.withCode;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.assertj.core.data.Offset;
import org.h2arc.builder.firstpass.FirstPass;
import org.h2arc.builder.likelihood.WidthLikelihood;
import org.h2arc.builder.pipeline.Pipeline;
import org.h2arc.builder.recipe.InputSource;
import org.h2arc.builder.recipe.Recipe;
import org.h2arc.builder.recipe.RecipeReader;
import org.h2arc.builder.search.H2Search;
import org.h2arc.builder.spectrum.Spectra;
import org.h2arc.store.error.H2arcException;
import org.h2arc.store.grid.Axis;
import org.h2arc.store.grid.Blob;
import org.h2arc.store.model.InputFile;
import org.h2arc.store.model.LineWidth;
import org.h2arc.store.model.Model;
import org.h2arc.store.model.Notice;
import org.h2arc.store.model.NoticeCode;
import org.h2arc.store.model.Result;
import org.h2arc.store.model.Status;
import org.h2arc.store.model.Summary;
import org.h2arc.store.model.VelocitySearch;
import org.h2arc.testing.SharedData;
import org.junit.jupiter.api.Test;

/** The method on real spectra, and on a simulated file that was made independently of it. */
class SharedSpectraTest {
  /** The method's numbers must not move from those in docs/method/widths.md, which are rounded. */
  private static final Offset<Double> AS_DOCUMENTED = within(0.005);

  private static final String NOT_FITTED = "[[component]]\nfit = false\n";

  @Test
  void recoversTheSimulatedHighVelocityCloud() {
    Summary summary =
        run(
            "reference/simulated_all2ttagfcal.fit",
            "frame = 'lsr'\n"
                + component(140)
                + NOT_FITTED
                + "name = 'MW'\nvelocity = 0\n"
                + NOT_FITTED
                + "name = 'LMC'\nvelocity = 190");
    // As release 1.0.0 prints them. The truth is 17.50 and 14.1; damping wings make the total low.
    assertThat(row(summary, "logN_H2").value().median()).isCloseTo(17.35530, within(1e-5));
    assertThat(row(summary, "logN_J3").value().median()).isCloseTo(14.06822, within(1e-5));
    assertThat(row(summary, "logN_J4").status()).isEqualTo(Status.UPPER_LIMIT);
    assertThat(concerns(NoticeCode.DAMPING_WINGS, summary.notices()))
        .containsExactly("logN_J0", "logN_J1");
  }

  @Test
  void findsNothingInGd246AtAnyVelocity() {
    Recipe recipe = recipe("data/spectra/GD246_FUSE.fits", component(0));
    FirstPass firstPass = new FirstPass(Spectra.read(recipe).observation(), Spectrum.LINES);
    VelocitySearch search = H2Search.scan(firstPass);
    // Steps of 30 km/s take in the two closest calls, near -370 and -10.
    for (int velocity = -400; velocity <= 320; velocity += 30) {
      List<LineWidth> widths =
          requireNonNull(
              WidthAnalysis.measure(firstPass, Spectrum.recipe(velocity, "", ""), search)
                  .byComponent()
                  .get("A"));
      assertThat(widths).filteredOn(LineWidth::used).hasSizeGreaterThan(150);
      assertThat(
              WidthLikelihood.tabulate(
                  widths,
                  Spectrum.LINES,
                  Axis.spanning(12, 18, 0.05),
                  Axis.spanning(0.1375, 9.9, 0.75),
                  4))
          .as("at %d km/s", velocity)
          .allMatch(level -> level.deltaChiSquare() < 9);
    }
  }

  @Test
  void refusesN132dWhichHasNoContinuum() {
    Recipe recipe = recipe("data/spectra/FUSE_N132D.fits", component(0));
    assertThatThrownBy(() -> Pipeline.run(recipe, stage -> {}))
        .isInstanceOf(H2arcException.class)
        .hasMessageContaining("the continuum is too faint");
  }

  @Test
  void detectsFourLevelsTowardNgc4151() {
    Summary summary = run("data/spectra/NGC4151sic2a.fits", component(-2));
    for (int j = 0; j <= 3; j++) {
      assertThat(row(summary, "logN_J" + j).status()).isEqualTo(Status.MEASURED);
    }
    assertThat(row(summary, "logN_J2").value().median()).isCloseTo(15.50, AS_DOCUMENTED);
    assertThat(row(summary, "logN_J3").value().median()).isCloseTo(15.03, AS_DOCUMENTED);
  }

  @Test
  void measuresTheMilkyWayBesideTheDampedCloudOfSk68135() {
    Summary summary =
        run(
            "data/spectra/Sk-68_135_FUSE.txt",
            component(17) + "[[component]]\nname = 'LMC'\nvelocity = 274");
    // A rough profile fit, made apart from this program, gives 15.1.
    assertThat(row(summary, "logN_J3").value().median()).isCloseTo(15.10, AS_DOCUMENTED);
    assertThat(withCode(NoticeCode.TOO_DAMPED, summary.notices()))
        .extracting(Notice::component)
        .containsExactly("LMC");
  }

  private static String component(int velocityKms) {
    return "[[component]]\nname = 'A'\nvelocity = " + velocityKms + "\n";
  }

  private static Recipe recipe(String file, String rest) {
    String text = "name = 'test'\nspectra = ['" + file + "']\n" + rest;
    return RecipeReader.read(
        new InputFile("recipe", "r", "r", Blob.of(text.getBytes(StandardCharsets.UTF_8))),
        InputSource.folder(SharedData.path("")));
  }

  private static Summary run(String file, String rest) {
    return Pipeline.run(recipe(file, rest), stage -> {}).summary();
  }

  private static Result row(Summary summary, String quantity) {
    return summary.results().stream()
        .filter(row -> row.component().equals("A") && row.model() == Model.INCREASING)
        .filter(row -> row.quantity().equals(quantity))
        .findFirst()
        .orElseThrow();
  }
}
