package org.h2arc.testing;

import java.nio.file.Files;
import java.nio.file.Path;

/** Real spectra and reference values, kept in the folder {@code shared} beside the checkout. */
public final class SharedData {
  private SharedData() {}

  /**
   * A file or folder of the shared data, such as {@code "data/spectra"}. If it is absent the test
   * is skipped or fails, as {@link Prerequisites#require} decides.
   */
  public static Path path(String relative) {
    Path path = Repository.root().resolveSibling("shared").resolve(relative);
    Prerequisites.require(Files.exists(path), "this test needs " + path);
    return path;
  }
}
