package org.h2arc.web;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.h2arc.web.Client.Response;
import org.jsoup.nodes.Element;

/** Follows links from a reader's root, breadth first. It never leaves that reader. */
final class Crawler {
  /** Each range of a spectrum leads to the same range in every other segment and version. */
  private static final int MOST_RANGES = 20;

  private Crawler() {}

  /** Returns every address found, fetched or not; one that leads elsewhere is never fetched. */
  static Set<String> crawl(Function<String, Response> fetch) {
    Set<String> found = new LinkedHashSet<>(List.of("/"));
    Deque<String> waiting = new ArrayDeque<>(found);
    int ranges = 0;
    while (!waiting.isEmpty()) {
      for (String link : links(fetch.apply(waiting.remove()))) {
        boolean enough = link.contains("?from=") && !found.contains(link) && ++ranges > MOST_RANGES;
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
