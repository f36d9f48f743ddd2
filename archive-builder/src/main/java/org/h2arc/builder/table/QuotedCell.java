package org.h2arc.builder.table;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A cell as papers quote a measurement: {@code 61.2}, {@code 61.2 ± 3.1}, {@code 61.2 (3.1)},
 * {@code 61.2 +3.1 -2.8} or {@code <12}. The parts are still text.
 *
 * @param errors none, one, or the upper and the lower
 * @param sigmas the confidence of a limit that states it, as in {@code <12 (3σ)}
 */
record QuotedCell(Bound bound, String value, List<String> errors, Optional<Double> sigmas) {
  /** Whether the value is a measurement or a limit. */
  enum Bound {
    NONE,
    UPPER,
    LOWER
  }

  private static final Pattern BOUND = Pattern.compile("(?s)\\$?(?:([<≤≲⩽])|[>≥≳⩾])=?\\$?\\h*(.*)");
  private static final Pattern CONFIDENCE =
      Pattern.compile("(.*?)\\h*\\(([1-9](?:\\.\\d+)?)\\h?(?:σ|sigma)\\)");
  private static final String DIGITS = "\\d+(?:[.,]\\d+)?";
  private static final String SIGNED = "([-−]?" + DIGITS + ")\\h*";

  /** In 61.2(3) the error may be 3 or 0.3, so that form is left to be refused. */
  private static final List<Pattern> WITH_ERRORS =
      Stream.of(
              "(?s)(.*?)(?:±|\\+/?[-−]|\\$?\\\\pm\\$?)(.*)",
              SIGNED + "\\((\\d+[.,]\\d+)\\)",
              "([-−]?\\d+)\\h*\\((\\d+)\\)",
              SIGNED + "\\^?\\+(" + DIGITS + ")[\\h_/]*[-−](" + DIGITS + ")",
              SIGNED + "_[-−](" + DIGITS + ")\\h*\\^\\+(" + DIGITS + ")")
          .map(Pattern::compile)
          .toList();

  static QuotedCell of(String cell) {
    Matcher bound = BOUND.matcher(cell);
    if (bound.matches()) {
      return split(bound.group(1) == null ? Bound.LOWER : Bound.UPPER, bound.group(2));
    }
    return split(Bound.NONE, cell);
  }

  static boolean holdsNumber(String cell) {
    return NumberStyle.isNumber(cell) || NumberStyle.isNumber(of(cell).value);
  }

  private static QuotedCell split(Bound bound, String text) {
    Matcher stated = CONFIDENCE.matcher(text);
    if (bound != Bound.NONE && stated.matches()) {
      return new QuotedCell(
          bound, stated.group(1), List.of(), Optional.of(Double.parseDouble(stated.group(2))));
    }
    for (Pattern form : WITH_ERRORS) {
      Matcher parts = form.matcher(text);
      if (parts.matches()) {
        return new QuotedCell(
            bound,
            parts.group(1).strip(),
            IntStream.rangeClosed(2, parts.groupCount())
                .mapToObj(group -> parts.group(group).strip())
                .toList(),
            Optional.empty());
      }
    }
    return new QuotedCell(bound, text, List.of(), Optional.empty());
  }
}
