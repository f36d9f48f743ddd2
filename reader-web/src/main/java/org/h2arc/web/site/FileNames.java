package org.h2arc.web.site;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.h2arc.artifacts.FileStems;
import org.h2arc.artifacts.Format;
import org.h2arc.artifacts.deposit.Deposit;
import org.h2arc.web.route.Link;
import org.h2arc.web.route.Notation;
import org.h2arc.web.route.PathNames;
import org.h2arc.web.route.Route;

/**
 * Gives each address a file, under a name that needs no escape in a link and clashes with no other
 * on any disk. The folders follow the route. Of two names that come out alike the later is
 * numbered, so addresses must be asked for in the same order each time.
 */
final class FileNames {
  static final String GZIP = ".gz";

  private static final Pattern WINDOWS_DEVICE =
      Pattern.compile("(?i)con|prn|aux|nul|com\\d|lpt\\d");

  private record Entry(String folder, String name) {}

  private final Map<Entry, String> stems = new HashMap<>();
  private final Set<String> taken = new HashSet<>();

  /** From the deposit's root. */
  String of(Link link) {
    if (link.route() == Route.HOME) {
      return Deposit.FRONT_PAGE;
    }
    String stem = Deposit.SITE;
    String path = link.as(Notation.HTML).path().replaceFirst("\\.[^/]*$", "");
    for (String segment : path.substring(1).split("/")) {
      stem = stem(new Entry(stem, segment), FileStems.safe(PathNames.decode(segment)));
    }
    if (!link.query().isEmpty()) {
      String values =
          link.route().queryParameters(link.notation()).stream()
              .map(link.query()::get)
              .filter(Objects::nonNull)
              .map(FileStems::safe)
              .collect(Collectors.joining("_"));
      stem = stem(new Entry(stem, link.as(Notation.HTML).href()), values);
    }
    return stem + ending(link);
  }

  /** The way from one file to another, both named from the root. */
  static String relative(String from, String to) {
    List<String> source = List.of(from.split("/"));
    List<String> target = List.of(to.split("/"));
    int shared = 0;
    while (shared < Math.min(source.size(), target.size()) - 1
        && source.get(shared).equals(target.get(shared))) {
      shared++;
    }
    return "../".repeat(source.size() - 1 - shared)
        + target.stream()
            .skip(shared)
            .map(name -> URLEncoder.encode(name, UTF_8).replace("+", "%20"))
            .collect(Collectors.joining("/"));
  }

  private String stem(Entry entry, String wanted) {
    return stems.computeIfAbsent(
        entry,
        missing -> {
          String base =
              entry.folder() + "/" + wanted + (WINDOWS_DEVICE.matcher(wanted).matches() ? "_" : "");
          String stem = base;
          for (int copy = 2; !taken.add(stem.toLowerCase(Locale.ROOT)); copy++) {
            stem = base + "_" + copy;
          }
          return stem;
        });
  }

  private static String ending(Link link) {
    if (link.route().isView()) {
      return link.notation() == Notation.HTML ? ".html" : link.notation().suffix();
    }
    // An input's own name might make a host serve it as a page.
    String extension = link.names().getOrDefault("extension", "txt");
    return "." + extension + (extension.equals(Format.FITS.extension()) ? GZIP : "");
  }
}
