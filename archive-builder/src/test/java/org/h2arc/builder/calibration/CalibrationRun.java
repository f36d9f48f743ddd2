package org.h2arc.builder.calibration;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.h2arc.builder.pipeline.Pipeline;
import org.h2arc.builder.recipe.InputSource;
import org.h2arc.builder.recipe.Recipe;
import org.h2arc.builder.spectrum.Spectra;
import org.h2arc.store.error.H2arcException;
import org.h2arc.store.model.Method;
import org.h2arc.store.model.Result;
import org.h2arc.store.model.Segment;
import org.h2arc.testing.SharedData;

/**
 * Tests both methods' error bars on sightlines with a known truth, and prints the tables of
 * docs/validation.md. Each trial goes through the whole pipeline, from the bytes of its files.
 */
public final class CalibrationRun {
  private CalibrationRun() {}

  /**
   * Takes the seed, the number of trials and a folder. Each finished trial is saved there, so a run
   * that was stopped carries on. Empty the folder when the code changes.
   */
  public static void main(String[] args) throws IOException {
    if (args.length != 3) {
      throw new IllegalArgumentException("usage: CalibrationRun SEED TRIALS FOLDER");
    }
    long seed = Long.parseLong(args[0]);
    Path folder = Files.createDirectories(Path.of(args[2]));
    Segment gd246 = readGd246();
    List<Outcome> outcomes = new ArrayList<>();
    for (int number = 0; number < Integer.parseInt(args[1]); number++) {
      Path saved = folder.resolve(seed + "-" + number + ".csv");
      if (!Files.exists(saved)) {
        Path partial = folder.resolve(saved.getFileName() + ".part");
        Files.write(
            partial, run(Trial.draw(seed, number), gd246).stream().map(Outcome::toCsv).toList());
        Files.move(partial, saved);
        System.err.println("trial " + number);
      }
      Files.readAllLines(saved).forEach(line -> outcomes.add(Outcome.fromCsv(line)));
    }
    System.out.writeBytes(CalibrationTables.of(seed, outcomes).getBytes(StandardCharsets.UTF_8));
    System.out.flush();
  }

  private static Segment readGd246() {
    InputSource spectra = InputSource.folder(SharedData.path("data/spectra"));
    return Spectra.read(spectra.files("spectra", List.of("GD246_FUSE.fits")))
        .observation()
        .segments()
        .get(0);
  }

  private static List<Outcome> run(Trial trial, Segment gd246) {
    TrialInputs inputs = new TrialInputs(trial, gd246);
    return Arrays.stream(Method.values())
        .flatMap(method -> Outcome.of(trial, method, results(inputs.recipe(method))).stream())
        .toList();
  }

  /** A refusal counts as measuring nothing. */
  private static List<Result> results(Recipe recipe) {
    try {
      return Pipeline.run(recipe, stage -> {}).summary().results();
    } catch (H2arcException refusal) {
      System.err.println(refusal.getMessage());
      return List.of();
    }
  }
}
