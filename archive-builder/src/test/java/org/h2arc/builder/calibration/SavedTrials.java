package org.h2arc.builder.calibration;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

/** Saves each finished trial in a folder, so that a run which was stopped carries on. */
final class SavedTrials {
  private SavedTrials() {}

  static List<Outcome> run(Path folder, long seed, int trials, IntFunction<List<Outcome>> trial)
      throws IOException {
    Files.createDirectories(folder);
    List<Outcome> outcomes = new ArrayList<>();
    for (int number = 0; number < trials; number++) {
      Path saved = folder.resolve(seed + "-" + number + ".csv");
      if (!Files.exists(saved)) {
        Path partial = folder.resolve(saved.getFileName() + ".part");
        Files.write(partial, trial.apply(number).stream().map(Outcome::toCsv).toList());
        Files.move(partial, saved);
        System.err.println("trial " + number);
      }
      Files.readAllLines(saved).forEach(line -> outcomes.add(Outcome.fromCsv(line)));
    }
    return outcomes;
  }
}
