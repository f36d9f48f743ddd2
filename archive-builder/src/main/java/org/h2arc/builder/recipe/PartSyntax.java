package org.h2arc.builder.recipe;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.h2arc.builder.table.Excerpt;
import org.h2arc.store.error.H2arcException;
import org.h2arc.store.model.Interval;
import org.h2arc.store.text.Numbers;

/** The words for a parameter of a part: {@code 3}, {@code "held 3"}, {@code "tied 1 + 12"}. */
@SuppressWarnings("ImmutableEnumChecker")
enum PartSyntax {
  VELOCITY(new Interval(-30_000, 30_000), "km/s", "\"held 12\", \"tied 1\" or \"tied 1 + 12\""),
  B(new Interval(0.1, 200), "km/s", "\"held 3\", \"tied 1\" or \"tied 1 * 2\""),
  LOG_N(
      new Interval(10.5, 23),
      "(log10 of a column in cm^-2)",
      "\"held 15\", \"tied 1\" or \"tied 1 - 0.5\"");

  private static final String NUMBER = "(\\d{1,9}(?:\\.\\d{0,20})?|\\.\\d{1,20})";
  private static final Pattern VALUE =
      Pattern.compile(
          "(?:(free|held|fixed) ?(?:at )?)?([+-]?)" + NUMBER + "(?: (free|held|fixed))?");
  private static final Pattern TIE =
      Pattern.compile("tied (?:to )?(?:part )?(\\d{1,3})(?: ?([-+*]) ?" + NUMBER + ")?");

  private final Interval bounds;
  private final String unit;
  private final String examples;

  PartSyntax(Interval bounds, String unit, String examples) {
    this.bounds = bounds;
    this.unit = unit;
    this.examples = examples;
  }

  PartParameter parse(String text) {
    String words = text.toLowerCase(Locale.ROOT).replace('\u2212', '-').replaceAll("\\s+", " ");
    if (words.equals("free")) {
      return PartParameter.FREE;
    }
    Matcher tie = TIE.matcher(words);
    if (tie.matches()) {
      double offset =
          tie.group(2) == null ? 0 : offset(tie.group(2), Double.parseDouble(tie.group(3)), text);
      return new PartParameter.Tied(Integer.parseInt(tie.group(1)) - 1, offset);
    }
    Matcher value = VALUE.matcher(words);
    if (!value.matches() || (value.group(1) != null && value.group(4) != null)) {
      throw notUnderstood(text);
    }
    double number = within(Double.parseDouble(value.group(2) + value.group(3)) + 0.0);
    String word = value.group(1) == null ? value.group(4) : value.group(1);
    return word == null || word.equals("free")
        ? new PartParameter.Free(number)
        : new PartParameter.Held(number);
  }

  /** Doppler parameters are tied by a factor, and the others by a difference. */
  private double offset(String operator, double number, String text) {
    if (operator.equals("*") != (this == B) || (this == B && number == 0)) {
      throw notUnderstood(text);
    }
    if (this == B) {
      return StrictMath.log(number);
    }
    return operator.equals("-") ? 0.0 - number : number;
  }

  double within(double number) {
    if (!bounds.contains(number)) {
      throw new H2arcException(
          Numbers.shortest(number)
              + " is out of range. Give a value from "
              + Numbers.shortest(bounds.min())
              + " to "
              + Numbers.shortest(bounds.max())
              + " "
              + unit
              + ".");
    }
    return number;
  }

  private H2arcException notUnderstood(String text) {
    return new H2arcException(
        Excerpt.quoted(text)
            + " is not understood. Give a number to start from, \"free\", "
            + examples
            + ", where 1 is the number of another part.");
  }

  String canonical(PartParameter parameter) {
    if (parameter instanceof PartParameter.Held held) {
      return "held " + Numbers.shortest(held.value());
    }
    if (parameter instanceof PartParameter.Tied tied) {
      return "tied " + (tied.part() + 1) + canonicalOffset(tied.offset());
    }
    Double start = ((PartParameter.Free) parameter).start();
    return start == null ? "free" : Numbers.shortest(start);
  }

  private String canonicalOffset(double offset) {
    if (offset == 0) {
      return "";
    }
    if (this == B) {
      return " * " + Numbers.shortest(Math.rint(StrictMath.exp(offset) * 1e9) / 1e9);
    }
    return (offset < 0 ? " - " : " + ") + Numbers.shortest(Math.abs(offset));
  }
}
