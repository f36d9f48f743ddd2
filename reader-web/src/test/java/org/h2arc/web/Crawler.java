package org.h2arc.web;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.h2arc.web.Client.Response;
import org.jsoup.nodes.Element;

/** Follows links from a reader's root, breadth first. It never leaves that reader. */
final class Crawler {
  /**
   * Each range of a spectrum leads to the same range in every other segment and version, and a
   * figure's PNG and PDF are slow copies of its SVG. A sample of each will do.
   */
  private static final Pattern REPETITIVE = Pattern.compile("\\?from=|\\.png$|\\.pdf$");

  private static final int SAMPLE = 8;

  private Crawler() {}

  /** Returns every address found, fetched or not; one that leads elsewhere is never fetched. */
  static Set<String> crawl(Function<String, Response> fetch) {
    Set<String> found = new LinkedHashSet<>(List.of("/"));
    Deque<String> waiting = new ArrayDeque<>(found);
    Map<String, Integer> sampled = new HashMap<>();
    while (!waiting.isEmpty()) {
      for (String link : links(fetch.apply(waiting.remove()))) {
        Matcher kind = REPETITIVE.matcher(link);
        boolean enough =
            !found.contains(link)
                && kind.find()
                && sampled.merge(kind.group(), 1, Integer::sum) > SAMPLE;
        if (!enough && found.add(link) && isLocal(link)) {
          waiting.add(link);
        }
      }
    }
    return found;
  }

  static boolean isLocal(String link) {
    return link.startsWith("/") && !link.startsWith("//");
  }

  private static List<String> links(Response response) {
    List<String> links = new ArrayList<>(List.of(response.header("Location")));
    if (response.header("Content-Type").startsWith("text/html")) {
      for (Element element : response.html().select("[href], [src]")) {
        links.add(element.attr(element.hasAttr("href") ? "href" : "src").replaceFirst("#.*", ""));
      }
    }
    links.removeIf(link -> link.isEmpty() || link.startsWith("data:image/png;"));
    return links;
  }
}
