package org.h2arc.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.h2arc.store.error.FileFailures;
import org.h2arc.store.error.H2arcException;
import org.h2arc.store.grid.Blob;

/** Writes files into a folder without replacing any, or following a link out of it. */
final class NewFiles {
  private NewFiles() {}

  /**
   * Writes all that are not there yet or, on a refusal or failure, none.
   *
   * @param files by relative paths, at most one folder deep
   */
  static void write(Path folder, Map<String, Blob> files) {
    List<Path> written = new ArrayList<>();
    Path current = folder;
    try {
      Map<Path, Blob> missing = new LinkedHashMap<>();
      for (Map.Entry<String, Blob> file : files.entrySet()) {
        current = folder.resolve(file.getKey());
        if (!isThere(folder, current, file.getValue())) {
          missing.put(current, file.getValue());
        }
      }
      for (Map.Entry<Path, Blob> file : missing.entrySet()) {
        current = file.getKey();
        byte[] bytes = file.getValue().bytes();
        Files.createDirectories(current.toAbsolutePath().getParent());
        try (OutputStream out = Files.newOutputStream(current, StandardOpenOption.CREATE_NEW)) {
          written.add(current);
          out.write(bytes);
        }
      }
      written.clear();
    } catch (IOException e) {
      throw new H2arcException(
          current + ": cannot write it: " + FileFailures.reason(e) + ". Choose another folder.", e);
    } catch (InvalidPathException e) {
      throw new H2arcException(
          e.getInput() + ": this system cannot name a file so. Run h2arc in a UTF-8 locale.", e);
    } finally {
      written.forEach(path -> path.toFile().delete());
    }
  }

  private static boolean isThere(Path folder, Path path, Blob content) throws IOException {
    Path parent = path.getParent();
    if (Files.exists(folder) && !Files.isDirectory(folder)) {
      throw inTheWay(folder, "a file, not a folder");
    } else if (parent != null
        && !parent.equals(folder)
        && Files.exists(parent, LinkOption.NOFOLLOW_LINKS)
        && !Files.isDirectory(parent, LinkOption.NOFOLLOW_LINKS)) {
      throw inTheWay(parent, "a link or a file, not a folder");
    } else if (!Files.exists(path, LinkOption.NOFOLLOW_LINKS)) {
      return false;
    } else if (!Files.isRegularFile(path)
        || Files.size(path) != content.size()
        || !Blob.of(Files.readAllBytes(path)).equals(content)) {
      throw inTheWay(path, "there already, with other content");
    }
    return true;
  }

  private static H2arcException inTheWay(Path path, String what) {
    return new H2arcException(
        path + ": this is " + what + ". Nothing was written; choose another folder.");
  }
}
