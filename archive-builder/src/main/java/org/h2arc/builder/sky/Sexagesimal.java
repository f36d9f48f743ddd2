package org.h2arc.builder.sky;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.h2arc.store.error.H2arcException;

/**
 * Angles as catalogues print them: {@code 05 00 10.2}, {@code 5h00m10.2s}, {@code -70:11:09} or
 * decimal degrees. A refusal gives the cause alone, for the caller to place.
 */
public final class Sexagesimal {
  private static final String FIELD = "(\\d{1,3}(?:\\.\\d*)?)";
  private static final Pattern ANGLE =
      Pattern.compile(
          "([+-]?) ?"
              + FIELD
              + " ?(h|deg|d|°)?(?:(?:(?<=[hdg° ])|[: ]) ?"
              + FIELD
              + " ?[m'′’]?(?:(?:(?<=[m'′’ ])|[: ]) ?"
              + FIELD
              + " ?(?:[s\"″”]|'')?)?)?");

  /** The value is in the unit of the first field, whose mark is empty if it has none. */
  private record Angle(double value, String mark, boolean hasMinutes) {
    boolean inHours() {
      return mark.equals("h");
    }
  }

  private Sexagesimal() {}

  /** A lone number is in degrees; several fields are hours unless marked as degrees. */
  public static double rightAscensionDeg(String text) {
    Angle angle = parse(text, "75.0425 or \"05 00 10.2\"");
    boolean hours = angle.inHours() || (angle.hasMinutes() && angle.mark().isEmpty());
    double degrees = hours ? 15 * angle.value() : angle.value();
    if (degrees < 0 || degrees >= 360) {
      throw new H2arcException("a right ascension runs from 0 up to 360 degrees, or 24 hours.");
    }
    return degrees;
  }

  public static double declinationDeg(String text) {
    Angle angle = parse(text, "-70.186 or \"-70 11 09\"");
    if (angle.inHours() || Math.abs(angle.value()) > 90) {
      throw new H2arcException("a declination runs from -90 to +90 degrees.");
    }
    return angle.value();
  }

  private static Angle parse(String text, String examples) {
    String plain =
        text.toLowerCase(Locale.ROOT).replaceAll("[−–]", "-").replaceAll("\\h+", " ").strip();
    Matcher match = ANGLE.matcher(plain);
    if (!match.matches()) {
      throw new H2arcException("this is not an angle. Write it as " + examples + ".");
    }
    double value = Double.parseDouble(match.group(2));
    String previous = match.group(2);
    for (int group = 4; group <= 5 && match.group(group) != null; group++) {
      double part = Double.parseDouble(match.group(group));
      if (part >= 60 || previous.contains(".")) {
        throw new H2arcException(
            "minutes and seconds are under 60, and only the last field has a fraction.");
      }
      value += part / (group == 4 ? 60 : 3600);
      previous = match.group(group);
    }
    return new Angle(
        match.group(1).equals("-") ? 0 - value : value,
        match.group(3) == null ? "" : match.group(3),
        match.group(4) != null);
  }
}
