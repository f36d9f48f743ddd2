package org.h2arc.builder.recipe;

import java.util.Optional;
import org.apache.commons.math3.special.Erf;
import org.apiguardian.api.API;
import org.h2arc.builder.Overlap;
import org.h2arc.builder.RangeText;
import org.h2arc.builder.table.Excerpt;
import org.h2arc.store.error.H2arcException;
import org.h2arc.store.model.Interval;
import org.h2arc.store.text.Numbers;

/**
 * What is known of a cloud's metallicity, linear and in solar units: a range, uniform in the log,
 * or a value with errors, a split normal with half of its probability on each side.
 *
 * @param interval the range, or the 68 % interval
 */
public record Metallicity(double centre, Interval interval, boolean isRange) {
  private static final String LINEAR = "this is linear, in solar units. Write 0.3, not -0.52.";

  /** Holds 98.8 % of a normal. */
  private static final double SUPPORT_SIGMAS = 2.5;

  /** A range, whose ends may be equal. */
  public static Metallicity between(Interval range) {
    // Decks print the centre, so it keeps to three digits.
    double mean = Math.sqrt(range.min() * range.max());
    double centre =
        range.length() > 0 && mean > 0
            ? Double.parseDouble(Numbers.significant(mean, 3))
            : range.min();
    return new Metallicity(centre, range, true);
  }

  /** All but the far tails. Its lower end may be negative. */
  @API(status = API.Status.INTERNAL)
  public Interval support() {
    return isRange
        ? interval
        : new Interval(
            centre - SUPPORT_SIGMAS * error(false), centre + SUPPORT_SIGMAS * error(true));
  }

  /** The probability per unit of log metallicity, up to a factor, within the support. */
  @API(status = API.Status.INTERNAL)
  public double weight(double value) {
    double sigmas = sigmas(value);
    return isRange ? 1 : value / error(value > centre) * StrictMath.exp(-sigmas * sigmas / 2);
  }

  /** The probability of a range of positive values. */
  @API(status = API.Status.INTERNAL)
  public double shareWithin(Interval range) {
    return isRange
        ? Overlap.share(logs(interval), logs(range))
        : Erf.erf(sigmas(range.min()) / Math.sqrt(2), sigmas(range.max()) / Math.sqrt(2)) / 2;
  }

  /** As a recipe may write it. */
  public String text() {
    return isRange
        ? RangeText.shortest(interval)
        : "%s +%s -%s"
            .formatted(Numbers.shortest(centre), rounded(error(true)), rounded(error(false)));
  }

  /** A number, [min, max], or text such as "0.5 +-0.1". */
  static Optional<Metallicity> read(RecipeTable table, String key) {
    Optional<Metallicity> given =
        table.isText(key)
            ? table.parsed(key, Metallicity::parse, Metallicity::text)
            : table.range(key).map(Metallicity::between);
    if (given.filter(z -> !(z.isRange ? z.interval.min() > 0 : z.centre > 0)).isPresent()) {
      throw table.error(key, LINEAR);
    }
    given.ifPresent(metallicity -> table.record(key, metallicity.text()));
    return given;
  }

  private static Metallicity parse(String text) {
    Quoted quoted = Quoted.parse(text);
    if (quoted instanceof Quoted.Bare value) {
      return between(new Interval(value.number().value(), value.number().value()));
    } else if (quoted instanceof Quoted.Range range) {
      return between(new Interval(range.min().value(), range.max().value()));
    } else if (quoted instanceof Quoted.WithErrors value) {
      double centre = value.median().value();
      Interval interval =
          new Interval(centre - value.minus().value(), centre + value.plus().value());
      if (interval.min() < centre && centre < interval.max()) {
        return new Metallicity(centre, interval, false);
      }
    }
    throw new H2arcException(
        Excerpt.quoted(text) + " is not enough. Give a number, [min, max] or \"0.5 +-0.1\".");
  }

  private double sigmas(double value) {
    return (value - centre) / error(value > centre);
  }

  private double error(boolean isUpward) {
    return isUpward ? interval.max() - centre : centre - interval.min();
  }

  private static Interval logs(Interval range) {
    return new Interval(StrictMath.log10(range.min()), StrictMath.log10(range.max()));
  }

  /** Without the binary noise of a difference of decimals. */
  private static String rounded(double value) {
    return Numbers.shortest(Math.rint(value * 1e9) / 1e9);
  }
}
