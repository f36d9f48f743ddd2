package org.h2arc.builder.calibration;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.h2arc.builder.pipeline.Pipeline;
import org.h2arc.builder.recipe.InputSource;
import org.h2arc.builder.recipe.Recipe;
import org.h2arc.builder.spectrum.Spectra;
import org.h2arc.store.error.H2arcException;
import org.h2arc.store.model.InputFile;
import org.h2arc.store.model.Method;
import org.h2arc.store.model.Segment;
import org.h2arc.store.model.Sightline;

/**
 * Tests both methods' error bars on clouds of one part, and prints the tables of
 * docs/validation.md. Each trial goes through the whole pipeline, from the bytes of its files.
 */
public final class CalibrationRun {
  private CalibrationRun() {}

  /**
   * Takes the spectrum of GD 246, the seed, the number of trials and a folder. Each finished trial
   * is saved there, so a run that was stopped carries on. Empty the folder when the code changes.
   */
  public static void main(String[] args) throws IOException {
    if (args.length != 4) {
      throw new IllegalArgumentException("usage: CalibrationRun SPECTRUM SEED TRIALS FOLDER");
    }
    Segment gd246 = read(args[0]);
    long seed = Long.parseLong(args[1]);
    List<Outcome> outcomes =
        SavedTrials.run(
            Path.of(args[3]),
            seed,
            Integer.parseInt(args[2]),
            number -> run(Trial.draw(seed, number), gd246));
    System.out.writeBytes(CalibrationTables.of(seed, outcomes).getBytes(StandardCharsets.UTF_8));
    System.out.flush();
  }

  static Segment read(String path) {
    List<InputFile> files =
        InputSource.folder(Path.of("").toAbsolutePath()).files("spectra", List.of(path));
    return Spectra.read(files).observation().segments().get(0);
  }

  private static List<Outcome> run(Trial trial, Segment gd246) {
    TrialInputs inputs =
        new TrialInputs(trial.background(), trial.seed(), List.of(trial.cloud()), gd246);
    return Arrays.stream(Method.values())
        .flatMap(
            method ->
                outcomes(
                    trial,
                    inputs.recipe(method, trial.maxLogN(), trial.givenVelocityKms(), "single")))
        .toList();
  }

  /** A refusal counts as measuring nothing. */
  private static Stream<Outcome> outcomes(Trial trial, Recipe recipe) {
    try {
      Sightline sightline = Pipeline.run(recipe, stage -> {});
      return Stream.concat(
          Outcome.reported(
              trial.number(),
              recipe.method(),
              trial.model(),
              trial.logN(),
              sightline.summary().results())
              .stream(),
          Outcome.ratio(trial, recipe.method(), sightline.components().get(0)).stream());
    } catch (H2arcException refusal) {
      System.err.println(recipe.method().label() + " refused: " + refusal.getMessage());
      return Outcome.reported(
          trial.number(), recipe.method(), trial.model(), trial.logN(), List.of())
          .stream();
    }
  }
}
