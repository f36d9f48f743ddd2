package org.h2arc.builder.profile;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.random.MersenneTwister;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.util.FastMath;
import org.h2arc.builder.lines.LineCatalogue;
import org.h2arc.builder.profile.fit.Reweighting;
import org.h2arc.builder.profile.model.Parameters;
import org.h2arc.builder.profile.model.Problem;
import org.h2arc.builder.profile.model.SpectrumModel;
import org.h2arc.builder.profile.model.Vectors;
import org.h2arc.builder.recipe.InputSource;
import org.h2arc.builder.recipe.Recipe;
import org.h2arc.builder.recipe.RecipeReader;
import org.h2arc.builder.simulation.Simulator;
import org.h2arc.builder.simulation.TrueCloud;
import org.h2arc.store.grid.Axis;
import org.h2arc.store.grid.Blob;
import org.h2arc.store.grid.NumericArray;
import org.h2arc.store.model.InputFile;
import org.h2arc.store.model.Observation;
import org.h2arc.store.model.Segment;
import org.h2arc.store.text.Numbers;

/**
 * Short, seeded spectra whose absorption comes from the simulator, not from the code under test.
 */
public final class MockSpectra {
  public static final double FLUX_UNIT = 3e-13;

  private MockSpectra() {}

  /** A sloping star with white noise, from 1045 to 1082 Angstrom: three Lyman bands. */
  public static Segment star(String name, double signalToNoise, long seed) {
    return star(name, Axis.spanning(1045, 1082, 0.013), signalToNoise, seed);
  }

  public static Segment star(String name, Axis wavelengthA, double signalToNoise, long seed) {
    RandomGenerator random = new MersenneTwister(seed);
    double error = FLUX_UNIT / signalToNoise;
    double[] flux =
        Arrays.stream(wavelengthA.values())
            .map(at -> continuum(at) + error * random.nextGaussian())
            .toArray();
    return new Segment(
        name,
        "spectra.1",
        "",
        20,
        NumericArray.float64(wavelengthA.values()),
        NumericArray.float64(flux),
        NumericArray.float64(Vectors.filled(flux.length, error)));
  }

  public static double continuum(double wavelengthA) {
    return FLUX_UNIT * (1 + 0.1 * FastMath.sin(wavelengthA / 9));
  }

  public static TrueCloud cloud(double velocityKms, double bKms, double... logN) {
    return TrueCloud.h2(velocityKms, logN, Vectors.filled(logN.length, bKms));
  }

  public static Segment behind(Segment star, TrueCloud... clouds) {
    return Simulator.inject(star, List.of(clouds), 1, 7);
  }

  /** Multiplies the flux by a function of wavelength, and the errors by a number. */
  public static Segment altered(
      Segment segment, DoubleUnaryOperator fluxFactor, double errorFactor) {
    double[] wavelengthA = segment.wavelengthA().toDoubles();
    double[] flux = segment.flux().toDoubles();
    double[] error = segment.error().toDoubles();
    for (int i = 0; i < flux.length; i++) {
      flux[i] *= fluxFactor.applyAsDouble(wavelengthA[i]);
      error[i] *= Double.isNaN(flux[i]) ? Double.NaN : errorFactor;
    }
    return new Segment(
        segment.name(),
        segment.inputKey(),
        segment.fluxUnit(),
        segment.resolutionKms(),
        segment.wavelengthA(),
        NumericArray.float64(flux),
        NumericArray.float64(error));
  }

  public static Observation observation(Segment... segments) {
    return new Observation("", 1, List.of(segments));
  }

  public static String component(String name, double velocityKms) {
    return "[[component]]\nname = \""
        + name
        + "\"\nvelocity = "
        + Numbers.shortest(velocityKms)
        + "\n";
  }

  public static Recipe recipe(String toml) {
    return recipe(toml, "unread");
  }

  /** Every file that the recipe names has this content. */
  public static Recipe recipe(String toml, String files) {
    String text = "name = \"mock\"\nmethod = \"profile\"\nspectra = [\"mock.txt\"]\n" + toml;
    return RecipeReader.read(
        new InputFile("recipe", "mock.toml", "mock.toml", blob(text)),
        pattern -> List.of(new InputSource.Match(pattern, blob(files))));
  }

  public static Problem problem(String toml, Segment... segments) {
    return problem(observation(segments), recipe(toml));
  }

  public static Problem problem(Observation observation, Recipe recipe) {
    return Problems.of(observation, Map.of(), recipe, LineCatalogue.standard());
  }

  /** The model of one cloud's true parameters, under a stiff continuum. */
  public static SpectrumModel model(Problem problem, TrueCloud cloud) {
    Parameters truth =
        Parameters.initial(problem).with(problem.layout().velocity(0), cloud.velocityKms());
    for (int j = 0; j < cloud.levels().size(); j++) {
      TrueCloud.Level level = cloud.levels().get(j);
      truth = truth.withAbsorber(j, level.logN(), FastMath.log(level.bKms()));
    }
    return SpectrumModel.of(truth, new Reweighting(truth).initial());
  }

  private static Blob blob(String text) {
    return Blob.of(text.getBytes(StandardCharsets.UTF_8));
  }
}
