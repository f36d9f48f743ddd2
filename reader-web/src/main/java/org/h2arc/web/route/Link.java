package org.h2arc.web.route;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.TreeMap;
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

  public Link {
    names = Map.copyOf(names);
    query = Map.copyOf(query);
  }

  public static Link of(Route route) {
    return new Link(route, Notation.HTML, Map.of(), Map.of());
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
}
