package org.h2arc.store.model;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The names of the quantities in results. */
public final class Quantities {
  public static final String TOTAL_COLUMN = "logN_H2";
  public static final String LOG_BAYES_FACTOR = "lnB";
  public static final String ATOMIC_COLUMN = "logN_HI";
  public static final String HYDROGEN_COLUMN = "logN_H";
  public static final String MOLECULAR_FRACTION = "f_H2";
  public static final String DENSITY = "n_H";
  public static final String RADIATION_FIELD = "I_UV";
  public static final String VELOCITY = "velocity";

  /** The excitation temperature of the measured levels from {@link #LOWEST_HIGH_LEVEL} up. */
  public static final String HIGH_TEMPERATURE = "T_high";

  public static final int LOWEST_HIGH_LEVEL = 3;

  /** The log of N(HD) / 2 N(H2). */
  public static final String DEUTERIUM_RATIO = "log_HD_2H2";

  public static final String HD_COLUMN = "logN_HD";
  public static final String OXYGEN_COLUMN = "logN_OI";

  private static final String COLUMN = "logN_";
  private static final String METALLICITY = "logZ_";

  /** An element, its stage of ionisation, and a "star" for each step of fine structure. */
  private static final Pattern ION = Pattern.compile("log[NZ]_([A-Z][a-z]?)([IVX]+)((?:star)*)");

  private Quantities() {}

  /** The log of an element's abundance over the Sun's, from an ion with a column of this name. */
  public static String metallicity(String column) {
    return METALLICITY + column.substring(COLUMN.length());
  }

  public static boolean isMetallicity(String quantity) {
    return quantity.startsWith(METALLICITY) && ION.matcher(quantity).matches();
  }

  /** The species other than H2 that it measures, such as {@code O I} for {@code logN_OI}. */
  public static Optional<String> species(String quantity) {
    Matcher ion = ION.matcher(quantity);
    if (ion.matches()) {
      return Optional.of(ion.group(1) + " " + ion.group(2) + ion.group(3).replace("star", "*"));
    }
    return Optional.of("HD")
        .filter(name -> quantity.equals(HD_COLUMN) || quantity.equals(DEUTERIUM_RATIO));
  }

  /** Whether it is the ratio of another species to hydrogen. */
  public static boolean isAbundance(String quantity) {
    return isMetallicity(quantity) || quantity.equals(DEUTERIUM_RATIO);
  }

  public static String levelColumn(int j) {
    return "logN_J" + j;
  }

  public static String dopplerParameter(int j) {
    return "b_J" + j;
  }

  /** The excitation temperature between J = 0 and this level. */
  public static String temperature(int j) {
    return "T0" + j;
  }

  /** Whether it is one level's column or Doppler parameter. */
  public static boolean isOfLevel(String quantity) {
    return quantity.startsWith("logN_J") || quantity.startsWith("b_J");
  }

  /** Whether it is an excitation temperature. */
  public static boolean isTemperature(String quantity) {
    return quantity.startsWith("T0") || quantity.equals(HIGH_TEMPERATURE);
  }

  /** The unit in plain text, or nothing for a pure number. */
  public static String unit(String quantity) {
    if (quantity.startsWith("logN_")) {
      return "log cm-2";
    } else if (quantity.startsWith("b_J")) {
      return "km/s";
    } else if (isTemperature(quantity)) {
      return "K";
    }
    return switch (quantity) {
      case VELOCITY -> "km/s";
      case DENSITY -> "cm-3";
      case RADIATION_FIELD -> "Draine";
      default -> "";
    };
  }
}
