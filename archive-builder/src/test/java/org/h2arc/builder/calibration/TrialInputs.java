package org.h2arc.builder.calibration;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.apache.commons.math3.random.MersenneTwister;
import org.apache.commons.math3.random.RandomGenerator;
import org.h2arc.builder.recipe.InputSource;
import org.h2arc.builder.recipe.Recipe;
import org.h2arc.builder.recipe.RecipeReader;
import org.h2arc.builder.simulation.Simulation;
import org.h2arc.builder.simulation.Simulator;
import org.h2arc.builder.simulation.TrueCloud;
import org.h2arc.store.grid.Blob;
import org.h2arc.store.model.InputFile;
import org.h2arc.store.model.Method;
import org.h2arc.store.model.Segment;
import org.h2arc.store.text.Numbers;

/** The spectrum file and the recipe of a trial, as a user would give them. */
final class TrialInputs {

  private static final String RECIPE =
      """
      name = "trial"
      spectra = ["%s"]
      frame = "%s"
      method = "%s"
      [grid]
      log_n = { min = 12, max = %s, step = 0.015 }
      [[component]]
      name = "cloud"
      velocity = %s
      """;

  private static final String FOREGROUND =
      """
      [[component]]
      name = "MW"
      velocity = 0
      fit = false
      """;

  private final Trial.Background background;
  private final Blob spectrum;

  /** The first part also has atomic lines, on a simulated star. */
  TrialInputs(Trial.Background background, long seed, List<TrueCloud> parts, Segment gd246) {
    this.background = background;
    spectrum =
        Blob.of(
            isSimulated()
                ? Simulator.fits(simulation(seed, parts))
                : text(Simulator.inject(gd246, parts, 1, seed)));
  }

  static byte[] text(Segment segment) {
    double[] wavelengthA = segment.wavelengthA().toDoubles();
    double[] flux = segment.flux().toDoubles();
    double[] error = segment.error().toDoubles();
    StringBuilder text =
        new StringBuilder("# A real spectrum with simulated H2\nwavelength flux error\n");
    for (int i = 0; i < flux.length; i++) {
      if (!Double.isNaN(flux[i])) {
        text.append(
            String.format(Locale.ROOT, "%.5f %.6e %.6e\n", wavelengthA[i], flux[i], error[i]));
      }
    }
    return text.toString().getBytes(StandardCharsets.UTF_8);
  }

  private boolean isSimulated() {
    return background == Trial.Background.SIMULATED;
  }

  private static Simulation simulation(long seed, List<TrueCloud> parts) {
    RandomGenerator random = new MersenneTwister(seed);
    double logN = 14 + 3 * random.nextDouble();
    double bKms = 3 + 4 * random.nextDouble();
    double excited = 13.6 + (logN - 14) / 2;
    TrueCloud milkyWay =
        TrueCloud.h2(
                0,
                new double[] {logN, logN + 0.3, excited, excited - 0.2},
                new double[] {bKms, bKms, bKms, bKms})
            .withAtoms(20.3, 1, 10);
    List<TrueCloud> absorbers =
        new ArrayList<>(List.of(milkyWay, parts.get(0).withAtoms(19.5, 0.3, 10)));
    absorbers.addAll(parts.subList(1, parts.size()));
    return Simulation.of(random.nextLong(), absorbers)
        .withSignalToNoise(7 + 13 * random.nextDouble());
  }

  Recipe recipe(Method method, double maxLogN, double velocityKms, String structure) {
    String text =
        String.format(
                Locale.ROOT,
                RECIPE,
                isSimulated() ? "trial.fit" : "trial.txt",
                isSimulated() ? "lsr" : "heliocentric",
                method.label(),
                Numbers.shortest(maxLogN),
                Numbers.fixed(velocityKms, 2))
            + (method == Method.PROFILE ? "structure = \"" + structure + "\"\n" : "")
            + (isSimulated() ? FOREGROUND : "");
    return RecipeReader.read(
        new InputFile(
            "recipe", "trial.toml", "trial.toml", Blob.of(text.getBytes(StandardCharsets.UTF_8))),
        pattern -> List.of(new InputSource.Match(pattern, spectrum)));
  }
}
