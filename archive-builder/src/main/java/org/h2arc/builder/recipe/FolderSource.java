package org.h2arc.builder.recipe;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import org.h2arc.builder.Limits;
import org.h2arc.builder.table.Excerpt;
import org.h2arc.store.error.FileFailures;
import org.h2arc.store.error.H2arcException;
import org.h2arc.store.grid.Blob;

/** Files on disk. A pattern that is a file's own name is never taken as a glob. */
record FolderSource(Path folder) implements InputSource {
  @Override
  public List<Match> find(String pattern) {
    List<Path> paths = paths(pattern);
    String shown = Excerpt.quoted(pattern);
    Limits.FILES.check(paths.size(), shown);
    long bytes = 0;
    for (Path path : paths) {
      long size = path.toFile().length();
      Limits.FILE_BYTES.check(size, path.toString());
      bytes += size;
    }
    Limits.INPUT_BYTES.check(bytes, shown);
    return paths.stream().map(path -> read(path, Limits.FILE_BYTES)).toList();
  }

  /** Only a regular file: a pipe or a device might never end. */
  static Match read(Path path, Limits limit) {
    if (Files.exists(path) && !Files.isRegularFile(path)) {
      String kind = Files.isDirectory(path) ? "a folder" : "not an ordinary file";
      throw new H2arcException(path + ": this is " + kind + ". Name a file.");
    }
    try (InputStream in = Files.newInputStream(path)) {
      long size = Files.size(path);
      limit.check(size, path.toString());
      byte[] bytes = new byte[(int) size];
      if (in.readNBytes(bytes, 0, bytes.length) < size || in.read() >= 0) {
        throw new H2arcException(
            path + ": the file changed while it was read. Try again when it is complete.");
      }
      // Nothing else holds these bytes, so the blob needs no copy of its own.
      return new Match(
          String.valueOf(path.getFileName()),
          Blob.deferred(Blob.sha256(bytes), bytes.length, bytes::clone));
    } catch (NoSuchFileException e) {
      throw new H2arcException(path + ": no such file. Check its name and folder.", e);
    } catch (IOException e) {
      throw new H2arcException(
          path + ": cannot be read (" + FileFailures.reason(e) + "). Make it readable.", e);
    }
  }

  private List<Path> paths(String pattern) {
    String portable = withHome(pattern.replace('\\', '/'));
    for (String spelling : List.of(pattern, portable)) {
      if (exists(spelling)) {
        return List.of(folder.resolve(spelling));
      }
    }
    List<Path> matches = Glob.expand(folder, portable);
    if (matches.isEmpty()) {
      throw new MissingInputException(pattern, advice(pattern));
    }
    return matches;
  }

  private boolean exists(String spelling) {
    try {
      return Files.exists(folder.resolve(spelling));
    } catch (InvalidPathException e) {
      return false;
    }
  }

  private static String withHome(String pattern) {
    return pattern.startsWith("~/")
        ? System.getProperty("user.home") + pattern.substring(1)
        : pattern;
  }

  private String advice(String pattern) {
    if (pattern.chars().anyMatch(Character::isISOControl)) {
      return "Write / between folders: in double quotes, a backslash starts an escape.";
    }
    String portable = withHome(pattern.replace('\\', '/'));
    int slash = portable.lastIndexOf('/') + 1;
    List<String> siblings =
        Glob.expand(folder, portable.substring(0, slash) + "*").stream()
            .map(path -> String.valueOf(path.getFileName()))
            .toList();
    return Spelling.nearest(portable.substring(slash), siblings)
        .map(name -> "Did you mean " + Excerpt.quoted(portable.substring(0, slash) + name) + "?")
        .orElse("A relative path starts from " + folder.toAbsolutePath().normalize() + ".");
  }
}
