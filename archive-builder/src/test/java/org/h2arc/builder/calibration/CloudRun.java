package org.h2arc.builder.calibration;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.h2arc.builder.pipeline.Pipeline;
import org.h2arc.builder.recipe.Recipe;
import org.h2arc.store.error.H2arcException;
import org.h2arc.store.model.Method;
import org.h2arc.store.model.Model;
import org.h2arc.store.model.Result;
import org.h2arc.store.model.Segment;

/**
 * Tests the error bars of the profile method on clouds of several parts, and prints the tables of
 * docs/validation.md. Each trial goes through the whole pipeline, from the bytes of its files.
 */
public final class CloudRun {
  private static final double GRID_TOP = 21;
  private static final List<Model> MODELS =
      List.of(Model.AVERAGED, Model.SAME, Model.INCREASING, Model.INDEPENDENT);

  private CloudRun() {}

  /**
   * Takes the same arguments as {@link CalibrationRun}, and optionally a structure other than auto.
   */
  public static void main(String[] args) throws IOException {
    if (args.length < 4) {
      throw new IllegalArgumentException("usage: CloudRun SPECTRUM SEED TRIALS FOLDER [STRUCTURE]");
    }
    Segment gd246 = CalibrationRun.read(args[0]);
    long seed = Long.parseLong(args[1]);
    String structure = args.length > 4 ? args[4] : "auto";
    List<Outcome> outcomes =
        SavedTrials.run(
            Path.of(args[3]),
            seed,
            Integer.parseInt(args[2]),
            number -> run(CloudTrial.draw(seed, number), gd246, structure));
    System.out.writeBytes(CloudTables.of(seed, outcomes).getBytes(StandardCharsets.UTF_8));
    System.out.flush();
  }

  static Recipe recipe(CloudTrial trial, Segment gd246, String structure) {
    return new TrialInputs(trial.background(), trial.seed(), trial.parts(), gd246)
        .recipe(Method.PROFILE, GRID_TOP, trial.givenVelocityKms(), structure);
  }

  private static List<Outcome> run(CloudTrial trial, Segment gd246, String structure) {
    List<Result> results = results(recipe(trial, gd246, structure));
    return MODELS.stream()
        .flatMap(
            model ->
                Outcome.reported(trial.number(), Method.PROFILE, model, trial.logN(), results)
                    .stream())
        .toList();
  }

  /** A refusal counts as measuring nothing. */
  private static List<Result> results(Recipe recipe) {
    try {
      return Pipeline.run(recipe, stage -> {}).summary().results();
    } catch (H2arcException refusal) {
      System.err.println("refused: " + refusal.getMessage());
      return List.of();
    }
  }
}
