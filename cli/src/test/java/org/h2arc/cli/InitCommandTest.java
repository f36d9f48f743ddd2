package org.h2arc.cli;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.h2arc.cli.Run.h2arc;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.h2arc.builder.recipe.Recipe;
import org.h2arc.builder.recipe.RecipeReader;
import org.h2arc.store.model.Frame;
import org.h2arc.store.model.Method;
import org.h2arc.testing.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InitCommandTest {
  @TempDir Path folder;

  private static Path spectrum(String name) {
    return SharedData.path("data/spectra/" + name);
  }

  private Path recipe() {
    return folder.resolve("star.toml");
  }

  @Test
  void theRecipeBuildsUnedited() {
    assertThat(h2arc("init", spectrum("NGC4151sic2a.fits"), "-o", recipe()).succeeds().out())
        .containsPattern("H2 at -[1-4] km/s");
    Path archive = folder.resolve("star.mv.db");
    h2arc("build", recipe(), "-o", archive).succeeds();
    assertThat(h2arc("results", archive, "--format", "csv").out())
        .containsPattern("MW,same,logN_J3,.*,measured");
  }

  @Test
  void headersGiveTheNamePositionAndFrame() {
    h2arc("init", SharedData.path("reference/simulated_all2ttagfcal.fit"), "-o", recipe())
        .succeeds();
    Recipe recipe = RecipeReader.read(recipe());
    assertThat(recipe.name()).isEqualTo("SIMULATED");
    assertThat(recipe.position()).isNotNull();
    assertThat(recipe.frame()).isEqualTo(Frame.LSR);
    assertThat(velocities(recipe)).containsExactly(new double[] {0, 140, 190}, within(5.0));
  }

  @Test
  void aDampedCloudGetsTheProfileMethodAndATallerGrid() {
    h2arc("init", spectrum("Sk-68_135_FUSE.txt"), "-o", recipe()).succeeds();
    Recipe recipe = RecipeReader.read(recipe());
    assertThat(recipe.method()).isEqualTo(Method.PROFILE);
    assertThat(recipe.grid().logN().max()).isGreaterThan(20.5);
    assertThat(recipe.grid().jMax()).isEqualTo(5);
  }

  @Test
  void aRedshiftedAbsorberNeedsItsRedshift() {
    Path quasar = spectrum("Q0107-0232_COS.txt");
    h2arc("init", quasar).refuses("--redshift");
    h2arc("init", quasar, "--redshift", 0.5572, "--set", "resolution=18", "-o", recipe())
        .succeeds();
    Recipe recipe = RecipeReader.read(recipe());
    assertThat(recipe.redshift()).isEqualTo(0.5572);
    assertThat(recipe.spectra().resolutionKms()).isEqualTo(18);
    // The two published components are at -5 and +22 km/s, too close to tell apart.
    assertThat(velocities(recipe)).containsExactly(new double[] {8}, within(14.0));
  }

  @Test
  void withNothingFoundItOffersLimits() {
    Run run = h2arc("init", spectrum("GD246_FUSE.fits")).succeeds();
    assertThat(run.err()).contains("No H2 found", "upper limits").doesNotContain("warning");
    assertThat(run.out()).containsOnlyOnce("[[component]]");
    assertThat(h2arc("init", spectrum("FUSE_N132D.fits")).succeeds().err())
        .contains("will not build");
  }

  @Test
  void aCloudInAShortSpectrumIsFoundByItsWidths() {
    assertThat(h2arc("init", spectrum("BI173_FUSE_1034-1044.txt")).succeeds().err())
        .containsPattern("H2 at \\+1\\d km/s");
  }

  @Test
  void pathsAreRelativeToTheRecipeAndTextStaysText() throws IOException {
    Path data = Files.createDirectory(folder.resolve("my data [1]"));
    Path file = Files.copy(spectrum("BI173_FUSE_1034-1044.txt"), data.resolve("it's #1.txt"));
    Path recipe = Files.createDirectory(folder.resolve("recipes")).resolve("r.toml");
    String name = "a \"b\" \\n = 1 # [[component]]";
    h2arc("init", file, "--set", "name=" + name, "-o", recipe).succeeds();
    assertThat(recipe).content().contains("spectra = [\"../my data [1]/it's #1.txt\"]");
    assertThat(RecipeReader.read(recipe).name()).isEqualTo(name);
  }

  @Test
  void nothingIsOverwrittenUnasked() throws IOException {
    Path file = Files.copy(spectrum("BI173_FUSE_1034-1044.txt"), folder.resolve("star.txt"));
    Files.writeString(recipe(), "mine");
    h2arc("init", file, "-o", recipe()).refuses("exists", "--force");
    assertThat(recipe()).hasContent("mine");
    h2arc("init", file, "-o", file, "--force").refuses("not a recipe");
    h2arc("init", file, "-o", recipe(), "--force").succeeds();
    assertThat(recipe()).content().contains("name = \"star\"");
  }

  @Test
  void mistakesAreRefusedAndLeaveNoFile() {
    Path file = spectrum("BI173_FUSE_1034-1044.txt");
    h2arc("init", folder.resolve("absent.fit"), "-o", recipe()).refuses("absent.fit");
    h2arc("init", file, "--set", "colour=red", "-o", recipe())
        .refuses("colour", "format.flux_column");
    h2arc("init", file, "--redshift", "NaN", "-o", recipe()).refuses("redshift");
    h2arc("init", file, "-o", folder.resolve("no/r.toml")).refuses("folder does not exist");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void aRefusalSaysHowToSetAFormatKeyWithNoRecipe() {
    h2arc("init", SharedData.path("reference/warm_widths.csv")).refuses("--set format.");
  }

  @Test
  void aSpectrumGivenToBuildIsSentToInit() {
    h2arc("build", spectrum("NGC4151sic2a.fits"), "-o", folder.resolve("star.mv.db"))
        .refuses("FITS file", "h2arc init");
  }

  private static double[] velocities(Recipe recipe) {
    return recipe.components().stream().mapToDouble(c -> requireNonNull(c.velocityKms())).toArray();
  }
}
