package org.h2arc.builder.recipe;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import org.apiguardian.api.API;
import org.h2arc.store.grid.Blob;
import org.h2arc.store.model.InputFile;

/** A table that comes with the program, in the form of a user's, so that one reader serves both. */
@API(status = API.Status.INTERNAL)
public final class ShippedFile {
  private ShippedFile() {}

  /** The resource of this name beside a class. */
  public static InputFile read(Class<?> owner, String name) {
    try (InputStream in = requireNonNull(owner.getResourceAsStream(name), name)) {
      return new InputFile(name, name, name, Blob.of(in.readAllBytes()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
