package org.h2arc.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.Random;
import org.h2arc.builder.pipeline.Pipeline;
import org.h2arc.builder.recipe.Recipe;
import org.h2arc.builder.recipe.RecipeReader;
import org.h2arc.builder.simulation.ExampleSightline;
import org.h2arc.builder.simulation.Simulator;
import org.h2arc.store.grid.Axis;
import org.h2arc.store.grid.NumericArray;
import org.h2arc.store.model.Segment;

/** The warm analysis, without the archive, at three sizes, each ten times the last. */
record ScalingBenchmark(Bench bench) {
  private static final double FUSE_PIXEL_A = 0.013;

  private interface Workload {
    Recipe refinedBy(int refinement) throws IOException;
  }

  void run() throws Exception {
    Files.copy(bench.shared("reference/bench_widths.csv"), bench.file("widths.csv"));
    Bench.header("Size", "1×", "10×", "100×", "Ratio of the two increases");
    scale("pixels, by widths", refinement -> spectrum(Recipes.WIDTHS, refinement));
    scale("pixels, by profile with one part", refinement -> spectrum(Recipes.ONE_PART, refinement));
    scale("grid cells, from 120 widths", this::grid);
  }

  /** Fixed costs cancel in the increases, whose ratio is 10 if the rest is linear. */
  private void scale(String what, Workload workload) throws Exception {
    double small = warmSeconds(workload.refinedBy(1));
    double medium = warmSeconds(workload.refinedBy(10));
    double large = warmSeconds(workload.refinedBy(100));
    Bench.row(
        "%s | %.3g s | %.3g s | %.3g s | %.1f",
        what, small, medium, large, (large - medium) / (medium - small));
  }

  private double warmSeconds(Recipe recipe) throws Exception {
    return bench.warmMedianSeconds(
        Clock.WALL, bench.repeats(), () -> Pipeline.run(recipe, stage -> {}));
  }

  private Recipe grid(int refinement) throws IOException {
    return recipe(
        """
        name = "Grid"
        grid.log_n = { min = 12, max = 18, step = %s }
        component = [{ name = "cloud", widths = "widths.csv" }]
        """
            .formatted(0.1 / refinement));
  }

  /** One segment of the example's clouds. Finer pixels are noisier, so the photons are the same. */
  private Recipe spectrum(Recipes method, int refinement) throws IOException {
    double[] wavelengthA = Axis.spanning(987, 1082, FUSE_PIXEL_A / refinement).values();
    double[] error = new double[wavelengthA.length];
    Arrays.fill(error, Math.sqrt(refinement) / 14);
    Random random = new Random(refinement);
    double[] star = Arrays.stream(error).map(sigma -> 1 + sigma * random.nextGaussian()).toArray();
    Segment flat =
        new Segment(
            "",
            "",
            "",
            20,
            NumericArray.float64(wavelengthA),
            NumericArray.float64(star),
            NumericArray.float64(error));
    double[] flux =
        Simulator.inject(flat, ExampleSightline.TRUTH.absorbers(), 1, 0).flux().toDoubles();

    StringBuilder text = new StringBuilder("# simulated\nwavelength flux error\n");
    for (int i = 0; i < flux.length; i++) {
      text.append(wavelengthA[i])
          .append(' ')
          .append(flux[i])
          .append(' ')
          .append(error[i])
          .append('\n');
    }
    Files.writeString(bench.file("star.txt"), text);
    String recipe = method.highVelocityCloud("Pixels", "star.txt", 180);
    return recipe("resolution = 20\n" + recipe.replace("\"lsr\"", "\"heliocentric\""));
  }

  private Recipe recipe(String text) throws IOException {
    return RecipeReader.read(Files.writeString(bench.file("recipe.toml"), text));
  }
}
