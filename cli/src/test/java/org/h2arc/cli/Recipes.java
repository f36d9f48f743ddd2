package org.h2arc.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.h2arc.testing.Repository;

/** Small recipes that build in a moment. */
final class Recipes {
  private static final String REFERENCE =
      "archive-builder/src/test/resources/org/h2arc/builder/reference/";

  private Recipes() {}

  /**
   * Writes {@code NAME.toml}: one cloud, from a table of widths, on a coarse grid.
   *
   * @param table {@code cold}, {@code warm}, or {@code empty} for pure noise
   */
  static Path widths(Path folder, String name, String table, int velocityKms) {
    String text =
        """
        name = "%s"
        [grid]
        log_n = { min = 12, max = 18, step = 0.1 }
        b = { min = 0.25, max = 10, step = 0.25 }
        [[component]]
        name = "cloud"
        velocity = %s
        widths = "%s.csv"
        """
            .formatted(name, velocityKms, name);
    write(folder.resolve(name + ".csv"), read(Repository.path(REFERENCE + table + "_widths.csv")));
    return write(folder.resolve(name + ".toml"), text);
  }

  static Path edit(Path file, String from, String to) {
    return write(file, read(file).replace(from, to));
  }

  static String read(Path file) {
    try {
      return Files.readString(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Path write(Path file, String text) {
    try {
      return Files.writeString(file, text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
