package org.h2arc.builder.profile;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.charset.StandardCharsets;
import org.h2arc.builder.lines.LineCatalogue;
import org.h2arc.builder.recipe.InputSource;
import org.h2arc.builder.recipe.Recipe;
import org.h2arc.builder.recipe.RecipeReader;
import org.h2arc.builder.spectrum.Spectra;
import org.h2arc.store.grid.Blob;
import org.h2arc.store.model.InputFile;
import org.h2arc.testing.SharedData;
import org.junit.jupiter.api.Test;

/** The lowest two levels, from velocities and a grid alone. */
class KnownSightlinesTest {
  private static FittedCloud cloud(String folder, String recipeText) {
    InputFile file =
        new InputFile(
            "recipe", "r.toml", "r.toml", Blob.of(recipeText.getBytes(StandardCharsets.UTF_8)));
    Recipe recipe = RecipeReader.read(file, InputSource.folder(SharedData.path(folder)));
    ProfileFit fit =
        ProfileAnalysis.fit(Spectra.read(recipe).observation(), recipe, LineCatalogue.standard());
    return fit.clouds().get(0);
  }

  private static double[] medians(FittedCloud cloud) {
    return cloud.likelihoods().stream()
        .mapToDouble(level -> level.grid().normalised().rowMarginal().quantile(0.5))
        .toArray();
  }

  @Test
  void theDampedCloudTowardSk68135AgreesWithTumlinson2002() {
    String recipe =
        """
        name = "Sk-68 135"
        spectra = ["Sk-68_135_FUSE.txt"]
        method = "profile"
        grid = { log_n = { min = 18, max = 21, step = 0.015 }, j_max = 1 }
        component = [{ name = "MW", velocity = 17, fit = false }, { name = "LMC", velocity = 274 }]
        """;
    assertArrayEquals(new double[] {19.47, 19.61}, medians(cloud("data/spectra", recipe)), 0.15);
  }

  @Test
  void theNarrowCloudOfTheSimulatedReferenceFileAgreesWithItsTruth() {
    String recipe =
        """
        name = "reference"
        spectra = ["simulated_all2ttagfcal.fit"]
        method = "profile"
        frame = "lsr"
        grid = { j_max = 1 }
        component = [
          { name = "MW", velocity = 0, fit = false },
          { name = "HVC", velocity = 140 },
          { name = "LMC", velocity = 190, fit = false },
        ]
        """;
    FittedCloud cloud = cloud("reference", recipe);
    assertArrayEquals(new double[] {17.2, 17.2}, medians(cloud), 0.08);
    assertEquals(140, cloud.velocityKms(), 2);
  }
}
