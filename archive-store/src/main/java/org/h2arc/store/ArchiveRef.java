package org.h2arc.store;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.h2arc.store.error.H2arcException;

/**
 * An archive and, optionally, one of its versions: {@code star.mv.db@2}.
 *
 * @param version none for the newest
 */
public record ArchiveRef(Path path, OptionalInt version) {
  private static final Pattern NUMBERED = Pattern.compile("(.+)@(\\d{1,9})", Pattern.DOTALL);
  private static final Pattern MISNUMBERED = Pattern.compile("(.+)@([^@/\\\\]*)", Pattern.DOTALL);

  /** A file whose own name ends in {@code @2} wins over version 2 of another. */
  public static ArchiveRef parse(String text) {
    try {
      if (!Files.exists(Path.of(text))) {
        Matcher numbered = NUMBERED.matcher(text);
        if (numbered.matches()) {
          return new ArchiveRef(
              Path.of(numbered.group(1)), OptionalInt.of(Integer.parseInt(numbered.group(2))));
        }
        Matcher misnumbered = MISNUMBERED.matcher(text);
        if (misnumbered.matches() && Files.isRegularFile(Path.of(misnumbered.group(1)))) {
          throw new H2arcException(
              text
                  + ": a version is a number from 1, as in "
                  + misnumbered.group(1)
                  + "@1. h2arc log lists them.");
        }
      }
      return new ArchiveRef(Path.of(text), OptionalInt.empty());
    } catch (InvalidPathException e) {
      throw new H2arcException(
          text
              + ": this system cannot use that as a path. If it has accents, run h2arc in a UTF-8 locale.",
          e);
    }
  }

  /** The version named, in the archive opened from {@link #path}. */
  public Version select(Archive archive) {
    return version.isPresent() ? archive.version(version.getAsInt()) : archive.newest();
  }

  /** The form that {@link #parse} reads. */
  @Override
  public String toString() {
    return path + (version.isPresent() ? "@" + version.getAsInt() : "");
  }
}
