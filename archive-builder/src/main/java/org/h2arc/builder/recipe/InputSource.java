package org.h2arc.builder.recipe;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.h2arc.builder.Limits;
import org.h2arc.builder.table.Excerpt;
import org.h2arc.store.error.H2arcException;
import org.h2arc.store.grid.Blob;
import org.h2arc.store.model.InputFile;
import org.h2arc.store.model.Inputs;

/** Where the files that a recipe names come from. */
@FunctionalInterface
public interface InputSource {
  /** A file's name, without its folder, and its bytes. */
  record Match(String name, Blob content) {}

  /**
   * The files that a path or glob names, in an order that is the same on every machine; none if
   * there is no such file.
   */
  List<Match> find(String pattern);

  /** Files on disk, with relative patterns starting from this folder. */
  static InputSource folder(Path folder) {
    return new FolderSource(folder);
  }

  /** The files that an archive holds, under the patterns that first found them. */
  static InputSource frozen(Inputs inputs) {
    return pattern -> {
      List<InputFile> named =
          inputs.files().stream().filter(file -> file.pattern().equals(pattern)).toList();
      // Two keys may share a pattern, and then each holds a full set of its files.
      return named.stream()
          .filter(file -> withoutNumber(file.key()).equals(withoutNumber(named.get(0).key())))
          .map(file -> new Match(file.name(), file.content()))
          .toList();
    };
  }

  /** The files of every pattern, keyed {@code key.1}, {@code key.2} and so on. Each must match. */
  default List<InputFile> files(String key, List<String> patterns) {
    List<InputFile> files = new ArrayList<>();
    long bytes = 0;
    for (String pattern : patterns) {
      String shown = Excerpt.quoted(pattern);
      if (patterns.indexOf(pattern) != patterns.lastIndexOf(pattern)) {
        throw new H2arcException(shown + " is listed twice. Remove one.");
      }
      List<Match> matches = find(pattern);
      if (matches.isEmpty()) {
        throw new MissingInputException(pattern, "Check its name and folder.");
      }
      for (Match match : matches) {
        String fileKey = key + "." + (files.size() + 1);
        files.add(new InputFile(fileKey, pattern, match.name(), match.content()));
        bytes += match.content().size();
      }
      Limits.FILES.check(files.size(), shown);
      Limits.INPUT_BYTES.check(bytes, shown);
    }
    return files;
  }

  private static String withoutNumber(String key) {
    return key.replaceFirst("\\.\\d+$", "");
  }
}
