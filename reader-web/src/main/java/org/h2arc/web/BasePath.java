package org.h2arc.web;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.h2arc.store.error.H2arcException;
import org.h2arc.store.text.Terminal;
import org.h2arc.web.render.Hypertext;
import org.h2arc.web.render.Reply;

/**
 * Where a proxy puts the reader's root.
 *
 * @param prefix empty, or a path with a slash at its start and none at its end
 */
record BasePath(String prefix) {
  private static final Pattern SEGMENTS =
      Pattern.compile("(/(?!\\.\\.?(/|$))([\\w.~@+=,:-]|%\\p{XDigit}{2})++)*+");

  /** Takes the path with or without a slash at either end. */
  static BasePath parse(String text) {
    String prefix = (text.startsWith("/") ? text : "/" + text).replaceFirst("/$", "");
    if (!SEGMENTS.matcher(prefix).matches()) {
      throw new H2arcException(
          "--base-path: \"%s\" is not the path of an address. Give the part after the host, such as /user/me/proxy/8080."
              .formatted(Terminal.safe(text)));
    }
    return new BasePath(prefix);
  }

  /** Some proxies pass the prefix on and some strip it, so the reader answers both. */
  List<String> prefixesAnswered() {
    return Stream.of(prefix, "").distinct().toList();
  }

  /** Puts the prefix before every address in a page. */
  Reply applyTo(Reply reply) {
    if (prefix.isEmpty() || !reply.isPage()) {
      return reply;
    }
    Hypertext page = Hypertext.parse(reply);
    page.references().forEach(reference -> reference.pointAt(prefix + reference.address()));
    return reply.withBody(page.bytes());
  }
}
