package org.h2arc.store.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Writes numbers. NaN is the empty string, and the infinities are {@code inf} and {@code -inf}. */
public final class Numbers {
  private static final int MAX_PLAIN_EXPONENT = 14;
  private static final int MIN_PLAIN_EXPONENT = -5;

  private Numbers() {}

  /**
   * The fewest digits that read back as this value. {@link Double#toString} gives other digits on
   * Java 17 than on later releases, so it may not enter an archive.
   */
  public static String shortest(double value) {
    if (!Double.isFinite(value)) {
      return special(value);
    }
    BigDecimal exact = new BigDecimal(value);
    // Fifteen digits, less their trailing zeros, are the shortest form wherever they suffice.
    int digits = 15;
    while (round(exact, digits).doubleValue() != value) {
      digits++;
    }
    return write(round(exact, digits).stripTrailingZeros());
  }

  /** With this many decimals, and never a negative zero. */
  public static String fixed(double value, int decimals) {
    return Double.isFinite(value)
        ? new BigDecimal(value).setScale(decimals, RoundingMode.HALF_EVEN).toPlainString()
        : special(value);
  }

  /** Rounded to this many significant digits, with an exponent if very large or small. */
  public static String significant(double value, int digits) {
    if (!Double.isFinite(value) || value == 0) {
      return shortest(value);
    }
    BigDecimal rounded = round(new BigDecimal(value), digits);
    return write(rounded.setScale(rounded.scale() + digits - rounded.precision()));
  }

  private static BigDecimal round(BigDecimal value, int digits) {
    return value.round(new MathContext(digits, RoundingMode.HALF_EVEN));
  }

  private static String write(BigDecimal value) {
    int exponent = value.precision() - value.scale() - 1;
    if (value.signum() == 0 || (exponent >= MIN_PLAIN_EXPONENT && exponent <= MAX_PLAIN_EXPONENT)) {
      return value.toPlainString();
    }
    return value.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
  }

  private static String special(double value) {
    if (Double.isNaN(value)) {
      return "";
    }
    return value > 0 ? "inf" : "-inf";
  }
}
