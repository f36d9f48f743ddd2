package org.h2arc.testing;

import java.nio.file.Files;
import java.nio.file.Path;

/** The checkout that the tests run in. */
public final class Repository {
  private Repository() {}

  /** The top folder of the checkout, found upwards from the working folder. */
  public static Path root() {
    Path start = Path.of("").toAbsolutePath();
    for (Path folder = start; folder != null; folder = folder.getParent()) {
      if (Files.exists(folder.resolve(".ci/run"))) {
        return folder;
      }
    }
    throw new IllegalStateException(start + " is not inside a checkout of h2arc");
  }

  /** A file of the checkout, such as {@code "examples/README.md"}. */
  public static Path path(String relative) {
    return root().resolve(relative);
  }
}
