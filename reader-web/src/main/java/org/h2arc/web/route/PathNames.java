package org.h2arc.web.route;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.util.HexFormat;

/**
 * Any text as one segment of a path. Percent-encoding will not do: browsers resolve {@code %2E%2E}
 * and servers refuse {@code %2F}. So the escape is a tilde, as in Datasette, and a space is a plus.
 * Dots are escaped too, which keeps a name apart from a {@link Notation}'s suffix.
 */
public final class PathNames {
  private static final HexFormat HEX = HexFormat.of().withUpperCase();

  private PathNames() {}

  public static String encode(String name) {
    StringBuilder segment = new StringBuilder();
    for (byte unit : name.getBytes(UTF_8)) {
      if (unit == ' ') {
        segment.append('+');
      } else if (unit > 0 && (Character.isLetterOrDigit(unit) || "-_()".indexOf(unit) >= 0)) {
        segment.append((char) unit);
      } else {
        segment.append('~').append(HEX.toHexDigits(unit));
      }
    }
    return segment.toString();
  }

  /** Characters that should have been escaped stand for themselves, so a typed name works too. */
  public static String decode(String segment) {
    try {
      return URLDecoder.decode(segment.replace("%", "%25").replace('~', '%'), UTF_8);
    } catch (IllegalArgumentException e) {
      throw Refusal.badRequest(
          "In \"" + segment + "\", each ~ must be followed by two hexadecimal digits.");
    }
  }
}
