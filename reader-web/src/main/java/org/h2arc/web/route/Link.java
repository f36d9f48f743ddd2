package org.h2arc.web.route;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * An address. Moving to another route keeps the names in the path, so a page links to its
 * neighbours by giving only what differs.
 *
 * @param names the values of the route's placeholders, as plain text
 */
public record Link(
    Route route, Notation notation, Map<String, String> names, Map<String, String> query) {
  private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\w+)}");

  private static final Map<Route, Pattern> PATH_BY_ROUTE = new ConcurrentHashMap<>();

  public Link {
    names = Map.copyOf(names);
    query = Map.copyOf(query);
  }

  public static Link of(Route route) {
    return new Link(route, Notation.HTML, Map.of(), Map.of());
  }

  /** The inverse of {@link #href}. */
  public static Link parse(String href) {
    String[] pathAndQuery = href.split("\\?", 2);
    Link link = ofPath(pathAndQuery[0]);
    for (String parameter : pathAndQuery.length == 1 ? new String[0] : pathAndQuery[1].split("&")) {
      String[] pair = parameter.split("=", 2);
      link = link.asking(pair[0], URLDecoder.decode(pair[1], UTF_8));
    }
    return link;
  }

  private static Link ofPath(String path) {
    for (Route route : Route.values()) {
      Notation notation = route.isView() ? Notation.ofPath(path) : Notation.HTML;
      String bare = path.substring(0, path.length() - notation.suffix().length());
      Matcher parts = PATH_BY_ROUTE.computeIfAbsent(route, Link::pathPattern).matcher(bare);
      if (parts.matches()) {
        Map<String, String> names = new HashMap<>();
        PLACEHOLDER
            .matcher(route.pattern())
            .results()
            .map(placeholder -> placeholder.group(1))
            .forEach(name -> names.put(name, PathNames.decode(parts.group(name))));
        return new Link(route, notation, names, Map.of());
      }
    }
    throw new IllegalArgumentException("no route has the address " + path);
  }

  /** The page at another route, without this one's query. */
  public Link to(Route other) {
    return new Link(other, Notation.HTML, names, Map.of());
  }

  public Link as(Notation other) {
    return new Link(route, other, names, query);
  }

  public Link with(String placeholder, String name) {
    return new Link(route, notation, plus(names, placeholder, name), query);
  }

  public Link with(String placeholder, int number) {
    return with(placeholder, Integer.toString(number));
  }

  public Link asking(String parameter, String value) {
    return new Link(route, notation, names, plus(query, parameter, value));
  }

  public String name(String placeholder) {
    return Objects.requireNonNull(names.get(placeholder), placeholder);
  }

  public String path() {
    return PLACEHOLDER
            .matcher(route.pattern())
            .replaceAll(placeholder -> PathNames.encode(name(placeholder.group(1))))
        + notation.suffix();
  }

  /** The path and the query, in one canonical spelling. */
  public String href() {
    StringJoiner parameters = new StringJoiner("&", "?", "").setEmptyValue("");
    new TreeMap<>(query)
        .forEach((key, value) -> parameters.add(key + "=" + URLEncoder.encode(value, UTF_8)));
    return path() + parameters;
  }

  private static Map<String, String> plus(Map<String, String> map, String key, String value) {
    Map<String, String> larger = new TreeMap<>(map);
    larger.put(key, value);
    return larger;
  }

  /** No encoded name holds a dot or a slash. */
  private static Pattern pathPattern(Route route) {
    String literal = route.pattern().replace(".", "\\.");
    return Pattern.compile(PLACEHOLDER.matcher(literal).replaceAll("(?<$1>[^/.]+)"));
  }
}
