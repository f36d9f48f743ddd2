package org.h2arc.artifacts.table;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.h2arc.artifacts.text.Text;
import org.h2arc.artifacts.text.Text.Style;
import org.h2arc.store.model.Caveat;
import org.h2arc.store.model.Model;
import org.h2arc.store.model.Percentiles;
import org.h2arc.store.model.Quantities;
import org.h2arc.store.model.Result;
import org.h2arc.store.model.Status;
import org.h2arc.store.text.Numbers;

/** How a result is written, wherever people read it. */
public final class ResultFormat {

  static final Text NO_VALUE = Text.literal("…");
  static final Text DAGGER = Text.of("^{†}");

  private static final Text WITHHELD = Text.literal("withheld");

  /** Rows go in the order of these prefixes, the paper's first; anything else follows. */
  private static final List<String> PREFIXES =
      List.of(
          Quantities.TOTAL_COLUMN,
          "logN_J",
          "T0",
          Quantities.HIGH_TEMPERATURE,
          "b_J",
          Quantities.LOG_BAYES_FACTOR);

  static final Comparator<String> ROW_ORDER =
      Comparator.<String>comparingLong(
              name -> PREFIXES.stream().takeWhile(prefix -> !name.startsWith(prefix)).count())
          .thenComparingInt(ResultFormat::level);

  /** The Particle Data Group's rule: an error that starts below 355 keeps a second digit. */
  private static final double TWO_DIGITS_BELOW = 3.55;

  private static final double SCIENTIFIC_BELOW = 1e-3;
  private static final Pattern OF_LEVEL = Pattern.compile("(logN_J|b_J|T0)(\\d{1,3})");

  private ResultFormat() {}

  /**
   * The median with its 68 % errors, a limit, a range or an ellipsis; a dagger marks a multimodal
   * posterior. An upper limit is the 95th percentile and a lower limit the 16th.
   *
   * @param caveats the result's, which may withhold it
   */
  public static Text value(Result result, List<Caveat> caveats) {
    Text value = valueWithoutDagger(result, caveats);
    boolean isNumber = !value.equals(NO_VALUE) && !value.equals(WITHHELD);
    return result.multimodal() && isNumber ? value.plus(DAGGER) : value;
  }

  /** For places that have no note to explain a dagger. */
  public static Text valueWithoutDagger(Result result, List<Caveat> caveats) {
    if (result.status() != Status.NOT_MEASURED && caveats.stream().anyMatch(Caveat::withholds)) {
      return WITHHELD;
    }
    Percentiles p = result.value();
    String quantity = result.quantity();
    return switch (result.status()) {
      case MEASURED -> measured(quantity, p);
      case UPPER_LIMIT -> Text.of("< %s", bare(quantity, p.p95()));
      case LOWER_LIMIT -> Text.of("> %s", bare(quantity, p.p16()));
      case RANGE -> range(bare(quantity, p.p16()), bare(quantity, p.p84()));
      case NOT_MEASURED -> NO_VALUE;
    };
  }

  /** The quantity's symbol and, in brackets, its unit. */
  public static Text label(String quantity) {
    Text unit = unit(quantity);
    return unit.isEmpty() ? symbol(quantity) : Text.of("%s [%s]", symbol(quantity), unit);
  }

  public static Text label(Model model) {
    return Text.of(
        switch (model) {
          case INDEPENDENT -> "Independent *b*";
          case SAME -> "Same *b*";
          case INCREASING -> "Increasing *b*";
          case PUBLISHED -> "Published";
          case COMBINED -> "Combined";
          case AVERAGED -> "Averaged";
          case FITTED -> "Fitted";
        });
  }

  public static Text symbol(String quantity) {
    Matcher level = OF_LEVEL.matcher(quantity);
    if (level.matches()) {
      return switch (level.group(1)) {
        case "logN_J" -> Text.of("log *N*(*J* = %s)", level.group(2));
        case "b_J" -> Text.of("*b*(*J* = %s)", level.group(2));
        default -> Text.of("*T*%s", Text.styled("0" + level.group(2), Style.SUBSCRIPT));
      };
    }
    return switch (quantity) {
      case Quantities.TOTAL_COLUMN -> Text.of("log *N*(H_{2})");
      case Quantities.LOG_BAYES_FACTOR -> Text.of("ln *B*");
      case Quantities.ATOMIC_COLUMN -> Text.of("log *N*(H I)");
      case Quantities.HYDROGEN_COLUMN -> Text.of("log *N*(H)");
      case Quantities.MOLECULAR_FRACTION -> Text.of("*f*(H_{2})");
      case Quantities.HIGH_TEMPERATURE -> Text.of("*T*_{high}");
      case Quantities.VELOCITY -> Text.of("Velocity");
      case Quantities.DENSITY -> Text.of("*n*_{H}");
      case Quantities.RADIATION_FIELD -> Text.of("*I*_{UV}");
      case Quantities.DEUTERIUM_RATIO -> Text.of("log *N*(HD)/2*N*(H_{2})");
      default ->
          Quantities.species(quantity)
              .map(name -> symbol(quantity, name))
              .orElse(Text.literal(quantity));
    };
  }

  private static Text symbol(String quantity, String species) {
    return Quantities.isMetallicity(quantity)
        ? Text.literal("[" + species.substring(0, species.indexOf(' ')) + "/H]")
        : Text.of("log *N*(%s)", species);
  }

  /** The J that a quantity belongs to, or zero. */
  private static int level(String quantity) {
    Matcher level = OF_LEVEL.matcher(quantity);
    return level.matches() ? Integer.parseInt(level.group(2)) : 0;
  }

  /** For a logarithm, the unit of its argument; empty for a pure number. */
  public static Text unit(String quantity) {
    String unit = Quantities.unit(quantity);
    return switch (unit) {
      case "log cm-2" -> Text.of("cm^{−2}");
      case "cm-3" -> Text.of("cm^{−3}");
      case "km/s" -> Text.of("km s^{−1}");
      default -> Text.literal(unit);
    };
  }

  /** The decimal places that show an error to one or two digits, so never as zero. */
  public static int decimals(double error) {
    if (!(error > 0) || Double.isInfinite(error)) {
      return 0;
    }
    int exponent = (int) Math.floor(StrictMath.log10(error));
    boolean twoDigits = error < TWO_DIGITS_BELOW * StrictMath.pow(10, exponent);
    return Math.max(0, (twoDigits ? 1 : 0) - exponent);
  }

  /** One number with no error to set its precision. */
  static Text bare(String quantity, double value) {
    if (!Double.isFinite(value)) {
      return Double.isNaN(value) ? NO_VALUE : fixed(value, 0);
    } else if (quantity.startsWith("log") || quantity.equals(Quantities.LOG_BAYES_FACTOR)) {
      return fixed(value, 2);
    } else if (value == 0) {
      return fixed(0, 0);
    }
    BigDecimal rounded = new BigDecimal(value).round(new MathContext(2));
    int exponent = rounded.precision() - rounded.scale() - 1;
    if (Math.abs(rounded.doubleValue()) >= SCIENTIFIC_BELOW) {
      return fixed(value, Math.max(0, 1 - exponent));
    }
    return Text.of(
        "%s × 10%s",
        fixed(rounded.movePointLeft(exponent).doubleValue(), 1),
        Text.styled("−" + -exponent, Style.SUPERSCRIPT));
  }

  static Text fixed(double value, int decimals) {
    return Text.number(digits(value, decimals));
  }

  private static Text range(Text from, Text to) {
    return from.equals(to) ? from : Text.of("%s to %s", from, to);
  }

  private static Text measured(String quantity, Percentiles p) {
    if (Double.isInfinite(p.median()) && Double.isFinite(p.p16())) {
      return Text.of("> %s", bare(quantity, p.p16()));
    }
    return p.p84() > p.p16()
        ? withErrors(p.median(), p.p16(), p.p84())
        : bare(quantity, p.median());
  }

  /** To the precision of the smaller error. */
  static Text withErrors(double value, double low, double high) {
    double above = high - value;
    double below = value - low;
    int decimals = Math.max(decimals(above), decimals(below));
    return fixed(value, decimals)
        .plus(Text.styled("+" + digits(above, decimals), Style.UPPER_ERROR))
        .plus(Text.styled("−" + digits(below, decimals), Style.LOWER_ERROR));
  }

  private static String digits(double value, int decimals) {
    if (Double.isInfinite(value)) {
      return value > 0 ? "∞" : "-∞";
    }
    return Numbers.fixed(value, decimals);
  }
}
