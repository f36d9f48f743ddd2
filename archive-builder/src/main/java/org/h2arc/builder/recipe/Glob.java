package org.h2arc.builder.recipe;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;
import org.h2arc.builder.Limits;
import org.h2arc.builder.table.Excerpt;
import org.h2arc.store.error.H2arcException;

/** Shell-style patterns, expanded one folder at a time. Wildcards pass over hidden files. */
final class Glob {
  private static final Pattern ROOT = Pattern.compile("(?:[A-Za-z]:)?/+");
  private static final Pattern WILDCARD = Pattern.compile("[*?\\[{]");

  private Glob() {}

  /** The regular files that match, in the order of their paths' characters. */
  static List<Path> expand(Path folder, String pattern) {
    Matcher root = ROOT.matcher(pattern);
    int start = root.lookingAt() ? root.end() : 0;
    try {
      Set<Path> paths = Set.of(folder.resolve(pattern.substring(0, start)));
      for (String part : pattern.substring(start).split("/+", -1)) {
        Set<Path> next = new LinkedHashSet<>();
        for (Path path : paths) {
          next.addAll(step(path, part, pattern));
          Limits.FILES.check(next.size(), Excerpt.quoted(pattern));
        }
        paths = next;
      }
      return paths.stream()
          .filter(Files::isRegularFile)
          .sorted(Comparator.comparing(path -> path.toString().replace('\\', '/')))
          .toList();
    } catch (InvalidPathException | PatternSyntaxException e) {
      throw new H2arcException(
          Excerpt.quoted(pattern) + " is neither a file nor a valid pattern. Check its spelling.",
          e);
    }
  }

  private static List<Path> step(Path folder, String part, String pattern) {
    if (!WILDCARD.matcher(part).find()) {
      return List.of(folder.resolve(part));
    }
    if (part.equals("**")) {
      return withSubfolders(folder, pattern);
    }
    PathMatcher matcher = folder.getFileSystem().getPathMatcher("glob:" + part);
    return children(folder).stream()
        .filter(child -> matcher.matches(child.getFileName()) || child.endsWith(literal(part)))
        .toList();
  }

  /** A folder named {@code run[1]} matches itself. Windows has no names with a star or a query. */
  private static String literal(String part) {
    return part.replaceAll("[*?]", "_/_");
  }

  private static List<Path> withSubfolders(Path top, String pattern) {
    List<Path> folders = new ArrayList<>(List.of(top));
    for (int i = 0; i < folders.size(); i++) {
      children(folders.get(i)).stream()
          .filter(child -> Files.isDirectory(child, LinkOption.NOFOLLOW_LINKS))
          .forEach(folders::add);
      Limits.FILES.check(folders.size(), Excerpt.quoted(pattern));
    }
    return folders;
  }

  private static List<Path> children(Path folder) {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.filter(child -> !String.valueOf(child.getFileName()).startsWith(".")).toList();
    } catch (IOException | UncheckedIOException e) {
      throw new H2arcException(folder + ": the folder cannot be listed. Make it readable.", e);
    }
  }
}
