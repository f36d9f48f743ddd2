package org.h2arc.builder.calibration;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.h2arc.builder.lines.LineCatalogue;
import org.h2arc.builder.profile.ProfileAnalysis;
import org.h2arc.builder.profile.species.SpeciesFit;
import org.h2arc.builder.statistics.Quantiles;
import org.h2arc.store.model.Method;
import org.h2arc.store.model.Quantities;
import org.h2arc.store.model.Segment;
import org.h2arc.store.model.Status;
import org.h2arc.store.text.Numbers;

/**
 * Tests the error bars of H I, HD, O I and Fe II, and prints the table of
 * docs/validation/species.md.
 */
public final class SpeciesRun {
  private SpeciesRun() {}

  /**
   * Takes the folder of the real spectra, the seed, the number of trials and a folder to save them
   * in.
   */
  public static void main(String[] args) throws IOException {
    if (args.length != 4) {
      throw new IllegalArgumentException("usage: SpeciesRun SPECTRA SEED TRIALS FOLDER");
    }
    // The other stretch of the thick forest has a damped line of its own.
    Map<Forest, Segment> forests =
        Map.of(
            Forest.X_SHOOTER,
            Forest.X_SHOOTER.read(Path.of(args[0]), Forest.Stretch.DEVELOPMENT),
            Forest.UVES,
            Forest.UVES.read(Path.of(args[0]), Forest.Stretch.HELD_OUT));
    long seed = Long.parseLong(args[1]);
    List<Outcome> outcomes =
        SavedTrials.run(
            Path.of(args[3]),
            seed,
            Integer.parseInt(args[2]),
            number -> run(number, SpeciesTrial.draw(seed, number, forests)));
    Map<String, List<Outcome>> bySpecies =
        outcomes.stream()
            .collect(Collectors.groupingBy(SpeciesRun::label, TreeMap::new, Collectors.toList()));
    System.out.println(
        "| Species | Trials | Measured | In 68 % | In 95 % | Median error, dex | Median offset, dex | Worst miss, σ | Limits | Limits that hold |");
    System.out.println("|---".repeat(10) + "|");
    bySpecies.forEach((label, own) -> System.out.println(row(label, own)));
  }

  private static List<Outcome> run(int number, SpeciesTrial trial) {
    return ProfileAnalysis.fit(trial.observation(), trial.recipe(), LineCatalogue.standard())
        .species()
        .stream()
        .map(SpeciesFit::result)
        .map(
            result ->
                new Outcome(
                    number,
                    Method.PROFILE,
                    result.model(),
                    result.quantity(),
                    Objects.requireNonNull(trial.truths().get(result.quantity())),
                    result.status(),
                    result.value()))
        .toList();
  }

  private static String label(Outcome outcome) {
    return Quantities.species(outcome.quantity()).orElseThrow()
        + SpeciesTrial.forest(outcome.trial())
            .map(forest -> forest == Forest.UVES ? ", in a thin forest" : ", in a thick forest")
            .orElse("");
  }

  private static String row(String label, List<Outcome> all) {
    List<Outcome> measured =
        all.stream().filter(outcome -> outcome.status() == Status.MEASURED).toList();
    List<Outcome> limits =
        all.stream()
            .filter(
                outcome ->
                    outcome.status() == Status.UPPER_LIMIT
                        || outcome.status() == Status.LOWER_LIMIT)
            .toList();
    return Stream.of(
            label,
            all.size(),
            measured.size(),
            measured.stream().filter(Outcome::isCoveredAt68).count(),
            measured.stream().filter(Outcome::isCoveredAt95).count(),
            median(measured, Outcome::halfWidth),
            median(measured, outcome -> outcome.value().median() - outcome.truth()),
            Numbers.fixed(
                measured.stream()
                    .mapToDouble(outcome -> Math.abs(outcome.missSigmas()))
                    .max()
                    .orElse(0),
                1),
            limits.size(),
            limits.stream().filter(SpeciesRun::holds).count())
        .map(Object::toString)
        .collect(Collectors.joining(" | ", "| ", " |"));
  }

  private static String median(List<Outcome> outcomes, ToDoubleFunction<Outcome> value) {
    return outcomes.isEmpty()
        ? ""
        : Numbers.fixed(Quantiles.median(outcomes.stream().mapToDouble(value).toArray()), 3);
  }

  private static boolean holds(Outcome limit) {
    return limit.status() == Status.UPPER_LIMIT
        ? limit.truth() <= limit.value().p95()
        : limit.truth() >= limit.value().p16();
  }
}
