package org.h2arc.builder.calibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.apache.commons.math3.random.MersenneTwister;
import org.apache.commons.math3.random.RandomDataGenerator;
import org.apache.commons.math3.util.FastMath;
import org.h2arc.builder.profile.MockSpectra;
import org.h2arc.builder.recipe.Recipe;
import org.h2arc.builder.simulation.Simulation;
import org.h2arc.builder.simulation.Simulator;
import org.h2arc.builder.simulation.TrueCloud;
import org.h2arc.store.model.Interval;
import org.h2arc.store.model.Observation;
import org.h2arc.store.model.Quantities;
import org.h2arc.store.model.Segment;
import org.h2arc.store.text.Numbers;

/**
 * A cloud with H I, HD, O I and Fe II on a short spectrum, decided by its run's seed and its number
 * alone.
 *
 * @param truths log N by quantity, summed over the parts
 */
record SpeciesTrial(Observation observation, Recipe recipe, Map<String, Double> truths) {
  /** Lyman beta with its wings, O I 1039, and four bands of HD. */
  private static final Interval FUSE_A = new Interval(1011, 1056);

  /** Seven lines of Fe II, which span a factor of 30 in strength. */
  private static final Interval IRON_A = new Interval(1120, 1149);

  private static final double FOREST_REACH = 0.045;
  private static final double LYMAN_ALPHA_A = 1215.67;

  /** Only J = 0 is analysed, on a coarse grid, since H2 is not scored. All its levels absorb. */
  private static final String CLOUD =
      """
      grid = { j_max = 0, log_n = { min = 12, max = 21, step = 0.3 }, b = { min = 1, max = 10, step = 1.5 } }
      [[component]]
      name = "cloud"
      structure = "single"
      velocity = %s
      species = [%s]
      """;

  /** Every third is a damped Lyman alpha line in a real forest, each of the two in turn. */
  static Optional<Forest> forest(int number) {
    return number % 3 == 2
        ? Optional.of(number % 2 == 0 ? Forest.X_SHOOTER : Forest.UVES)
        : Optional.empty();
  }

  static SpeciesTrial draw(long runSeed, int number, Map<Forest, Segment> forests) {
    RandomDataGenerator random =
        new RandomDataGenerator(new MersenneTwister(new int[] {(int) runSeed, number, 3}));
    return forest(number)
        .map(forest -> inForest(Objects.requireNonNull(forests.get(forest)), random))
        .orElseGet(() -> beforeStar(number % 3 == 0, random));
  }

  private static SpeciesTrial inForest(Segment forest, RandomDataGenerator random) {
    double[] wavelengthA = forest.wavelengthA().toDoubles();
    double centreA =
        random.nextUniform(
            wavelengthA[0] / (1 - FOREST_REACH),
            wavelengthA[wavelengthA.length - 1] / (1 + FOREST_REACH));
    double restFactor = centreA / LYMAN_ALPHA_A;
    Segment cut =
        Forest.cut(
            forest,
            new Interval(centreA * (1 - FOREST_REACH), centreA * (1 + FOREST_REACH)),
            forest.resolutionKms());
    double logN = random.nextUniform(20, 21.8);
    TrueCloud cloud = gas(random.nextGaussian(0, 10), "H I", logN, 20);
    return new SpeciesTrial(
        new Observation(
            "",
            restFactor,
            List.of(
                Simulator.inject(
                    cut, List.of(cloud), restFactor, random.getRandomGenerator().nextLong()))),
        MockSpectra.recipe(
            "redshift = " + Numbers.shortest(restFactor - 1) + "\n" + CLOUD.formatted(0, "'H I'")),
        Map.of(Quantities.ATOMIC_COLUMN, logN));
  }

  private static SpeciesTrial beforeStar(boolean listsGalaxy, RandomDataGenerator random) {
    double velocityKms = random.nextUniform(120, 300);
    double atomic = random.nextUniform(20, 21.8);
    double molecular = random.nextUniform(16, 19.5);
    double bKms = random.nextUniform(2, 8);
    List<TrueCloud> absorbers = new ArrayList<>();
    absorbers.add(MockSpectra.cloud(velocityKms, bKms, molecular, molecular, 15, 14.7));
    absorbers.add(gas(velocityKms + random.nextGaussian(0, 10), "H I", atomic, 15));
    absorbers.add(gas(random.nextGaussian(0, 10), "H I", random.nextUniform(20, 21), 15));
    absorbers.add(gas(0, "O I", 17, 10));
    absorbers.add(gas(0, "Fe II", 14.8, 10));
    double ground = random.nextUniform(13.3, 16);
    double excited = ground - random.nextUniform(0.3, 1.5);
    absorbers.add(gas(velocityKms, "HD J=0", ground, bKms));
    absorbers.add(gas(velocityKms, "HD J=1", excited, bKms));
    double oxygen = addParts(absorbers, "O I", velocityKms, random.nextUniform(14, 18), random);
    double iron = addParts(absorbers, "Fe II", velocityKms, random.nextUniform(13.5, 15.7), random);
    Simulation star =
        Simulation.of(random.getRandomGenerator().nextLong(), List.of())
            .withSignalToNoise(random.nextUniform(8, 25));
    List<Segment> whole = Simulator.observation(star).segments();
    return new SpeciesTrial(
        MockSpectra.observation(
            behind(whole.get(0), FUSE_A, absorbers, random),
            behind(whole.get(1), IRON_A, absorbers, random)),
        MockSpectra.recipe(
            CLOUD.formatted(
                    Numbers.fixed(velocityKms + random.nextUniform(-5, 5), 1),
                    "'H I', 'HD', 'O I', 'Fe II'")
                + (listsGalaxy ? MockSpectra.component("MW", 0) + "fit = false\n" : "")),
        Map.of(
            Quantities.ATOMIC_COLUMN,
            atomic,
            Quantities.HD_COLUMN,
            sum(ground, excited),
            Quantities.OXYGEN_COLUMN,
            oxygen,
            "logN_FeII",
            iron));
  }

  /** A main part and up to two weaker ones. Returns their summed log N. */
  private static double addParts(
      List<TrueCloud> absorbers,
      String ion,
      double velocityKms,
      double mainLogN,
      RandomDataGenerator random) {
    double[] logN = new double[random.nextInt(1, 3)];
    for (int part = 0; part < logN.length; part++) {
      logN[part] = mainLogN - (part == 0 ? 0 : random.nextUniform(0, 2));
      double offsetKms = part == 0 ? 0 : random.nextUniform(-25, 25);
      absorbers.add(gas(velocityKms + offsetKms, ion, logN[part], random.nextUniform(2, 12)));
    }
    return sum(logN);
  }

  private static Segment behind(
      Segment whole, Interval rangeA, List<TrueCloud> absorbers, RandomDataGenerator random) {
    return Simulator.inject(
        Forest.cut(whole, rangeA, whole.resolutionKms()),
        absorbers,
        1,
        random.getRandomGenerator().nextLong());
  }

  private static TrueCloud gas(double velocityKms, String ion, double logN, double bKms) {
    return new TrueCloud(velocityKms, List.of(), List.of(new TrueCloud.Ion(ion, logN, bKms)));
  }

  private static double sum(double... logN) {
    return FastMath.log10(Arrays.stream(logN).map(each -> FastMath.pow(10, each)).sum());
  }
}
