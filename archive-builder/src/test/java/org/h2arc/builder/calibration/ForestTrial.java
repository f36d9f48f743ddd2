package org.h2arc.builder.calibration;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.commons.math3.random.MersenneTwister;
import org.apache.commons.math3.random.RandomGenerator;
import org.h2arc.builder.draft.RecipeDraft;
import org.h2arc.builder.lines.LineCatalogue;
import org.h2arc.builder.recipe.InputSource;
import org.h2arc.builder.recipe.Recipe;
import org.h2arc.builder.recipe.RecipeReader;
import org.h2arc.builder.simulation.Simulator;
import org.h2arc.builder.simulation.TrueCloud;
import org.h2arc.store.grid.Blob;
import org.h2arc.store.model.InputFile;
import org.h2arc.store.model.Interval;
import org.h2arc.store.model.Method;
import org.h2arc.store.model.Segment;
import org.h2arc.store.text.Numbers;

/**
 * One arbitrary redshift in a real forest, with or without a simulated cloud.
 *
 * @param logN the cloud's total column; minus infinity for none
 * @param velocityKms the cloud's, about the redshift that the program is told
 */
record ForestTrial(double redshift, double logN, double velocityKms, Segment spectrum) {
  /** What is laid on the forest. */
  enum Kind {
    EMPTY,
    /** From log N = 14.5 to 20.5. */
    CLOUD,
    /** Of log N = 14.7. */
    WEAK,
    /**
     * From log N = 19 to 20.5, up to 300 km/s off, in one to four bands, at 34 to 180 km/s and a
     * signal-to-noise ratio of 3 to 10 per pixel.
     */
    DEGRADED,
    /** As poor a spectrum, with no cloud. */
    DEGRADED_EMPTY
  }

  private static final String FILE = "forest.txt";
  private static final int LEVELS = 6;

  /** The Lyman bands from 0-0 to 8-0 end here, in the rest frame. */
  private static final double[] BAND_EDGES_A = {
    1118, 1103, 1088, 1073, 1059, 1046, 1034, 1021, 1010, 999
  };

  private static final String RECIPE =
      """
      name = "trial"
      spectra = ["%s"]
      redshift = %s
      resolution = %s
      method = "%s"
      [grid]
      log_n = { min = 12, max = 22, step = 0.025 }
      b = { min = 0.2, max = 10, step = 0.1 }
      [[component]]
      name = "cloud"
      velocity = 0
      """;

  /** Decided by the seed, the kind, the forest's resolution and the number alone. */
  static ForestTrial draw(Segment forest, Interval redshifts, Kind kind, int seed, int number) {
    RandomGenerator random =
        new MersenneTwister(new int[] {seed, kind.ordinal(), (int) forest.resolutionKms(), number});
    double redshift = Math.rint(1e5 * between(redshifts.min(), redshifts.max(), random)) / 1e5;
    if (kind == Kind.EMPTY || kind == Kind.DEGRADED_EMPTY) {
      return new ForestTrial(
          redshift,
          Double.NEGATIVE_INFINITY,
          0,
          kind == Kind.EMPTY ? forest : degrade(forest, redshift, random));
    }
    boolean degraded = kind == Kind.DEGRADED;
    double logN = kind == Kind.WEAK ? 14.7 : between(degraded ? 19 : 14.5, 20.5, random);
    double velocityKms = (degraded ? 300 : 3) * between(-1, 1, random);
    Segment spectrum =
        Simulator.inject(
            forest, List.of(cloud(velocityKms, logN, random)), 1 + redshift, random.nextLong());
    return new ForestTrial(
        redshift, logN, velocityKms, degraded ? degrade(spectrum, redshift, random) : spectrum);
  }

  /** Gas of 60 to 200 K, of which a little is pumped to 500 K, with one b of 2 to 8 km/s. */
  private static TrueCloud cloud(double velocityKms, double logN, RandomGenerator random) {
    double total = StrictMath.pow(10, logN);
    double pumped = Math.min(0.3 * total, StrictMath.pow(10, between(15, 17, random)));
    double[] cold = shares(between(60, 200, random));
    double[] warm = shares(500);
    double[] logNs = new double[LEVELS];
    Arrays.setAll(logNs, j -> StrictMath.log10((total - pumped) * cold[j] + pumped * warm[j]));
    double[] bKms = new double[LEVELS];
    Arrays.fill(bKms, between(2, 8, random));
    return TrueCloud.h2(velocityKms, logNs, bKms);
  }

  private static double[] shares(double temperatureK) {
    double[] weights =
        LineCatalogue.standard().levels().stream()
            .limit(LEVELS)
            .mapToDouble(level -> level.weight() * StrictMath.exp(-level.energyK() / temperatureK))
            .toArray();
    double sum = Arrays.stream(weights).sum();
    return Arrays.stream(weights).map(weight -> weight / sum).toArray();
  }

  /** Keeps the reddest whole bands that the stretch holds. */
  private static Segment degrade(Segment spectrum, double redshift, RandomGenerator random) {
    double[] wavelengthA = spectrum.wavelengthA().toDoubles();
    int first = 0;
    while (BAND_EDGES_A[first] * (1 + redshift) > wavelengthA[wavelengthA.length - 1]) {
      first++;
    }
    int last = Math.min(BAND_EDGES_A.length - 1, first + 1 + random.nextInt(4));
    Interval keptA =
        new Interval(BAND_EDGES_A[last] * (1 + redshift), BAND_EDGES_A[first] * (1 + redshift));
    double finestKms = Math.max(34, 1.2 * spectrum.resolutionKms());
    return new Degradation(Math.rint(between(finestKms, 180, random)), between(3, 10, random))
        .apply(Forest.cut(spectrum, keptA, spectrum.resolutionKms()), random);
  }

  private static double between(double min, double max, RandomGenerator random) {
    return min + (max - min) * random.nextDouble();
  }

  RecipeDraft init() {
    return RecipeDraft.of(
        List.of(FILE),
        Map.of(
            "redshift",
            Numbers.shortest(redshift),
            "resolution",
            Numbers.shortest(spectrum.resolutionKms())),
        source());
  }

  /** With a component at zero, and a grid that holds every cloud. */
  Recipe recipe(Method method) {
    return parse(
        String.format(
            Locale.ROOT,
            RECIPE,
            FILE,
            Numbers.shortest(redshift),
            Numbers.shortest(spectrum.resolutionKms()),
            method.label()));
  }

  Recipe parse(String toml) {
    Blob bytes = Blob.of(toml.getBytes(StandardCharsets.UTF_8));
    return RecipeReader.read(new InputFile("recipe", "trial.toml", "trial.toml", bytes), source());
  }

  private InputSource source() {
    Blob bytes = Blob.of(TrialInputs.text(spectrum));
    return pattern -> List.of(new InputSource.Match(pattern, bytes));
  }
}
