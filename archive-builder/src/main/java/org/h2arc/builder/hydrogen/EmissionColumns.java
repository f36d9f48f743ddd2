package org.h2arc.builder.hydrogen;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.h2arc.builder.recipe.EmissionFormat;
import org.h2arc.builder.recipe.EmissionFormat.BrightnessUnit;
import org.h2arc.builder.recipe.EmissionFormat.VelocityUnit;
import org.h2arc.builder.table.Column;
import org.h2arc.builder.table.ColumnChooser;
import org.h2arc.builder.table.ColumnNames;
import org.h2arc.builder.table.Excerpt;
import org.h2arc.builder.table.InputTable;
import org.h2arc.store.error.H2arcException;
import org.h2arc.store.model.Frame;

/**
 * Which columns of a 21 cm table hold the velocity and the brightness, in what units and frame.
 *
 * @param frame none if nothing says, when it is taken to be the LSR
 */
record EmissionColumns(
    Column velocity,
    Column brightness,
    VelocityUnit velocityUnit,
    BrightnessUnit brightnessUnit,
    Optional<Frame> frame) {
  private static final String RECIPE_TABLE = "[component.hydrogen.format]";

  private static final String SPEED = "(?:v|vel|velo|veloc|velocity|velocities)";
  private static final String SPEED_UNIT = "(k?m(?:per)?s1?)?";
  private static final String HELIOCENTRIC = "h|hel|helio|heliocentric|bary|barycentric|sun";
  private static final String OTHER_FRAME = "gsr|lgsr|cmb|dev|topo|geo|lsrd";
  private static final ColumnNames VELOCITIES =
      new ColumnNames(
          "(?:%1$slsrk?|lsrk?%1$s)%2$s".formatted(SPEED, SPEED_UNIT),
          "(?:radial|radio)?%s(?:r|rad|radio|opt|los)?%s|rv|spectralaxis"
              .formatted(SPEED, SPEED_UNIT),
          "(?:%1$s(?:%2$s)|(?:%2$s)%1$s)%3$s"
              .formatted(SPEED, HELIOCENTRIC + "|" + OTHER_FRAME, SPEED_UNIT));

  private static final String HEAT = "(?:t|temp|temperature)";
  private static final String ANTENNA =
      "(?:%1$s(?:a|ant|astar)|antenna%1$s)(?:m?k)?".formatted(HEAT);
  private static final ColumnNames BRIGHTNESSES =
      new ColumnNames(
          "(?:%1$s(?:b|mb|br|bright)|(?:brightness|bright)%1$s?)(?:m?k)?".formatted(HEAT),
          HEAT + "(?:m?k)?",
          ANTENNA,
          "(?:intensity|i|spectrum|spec|signal|data|value|amplitude|hi)(?:m?k)?");

  /** What else the columns of a radio spectrum hold. */
  private static final ColumnNames OTHERS =
      new ColumnNames(
          "(chan|freq|nu|wave|lambda|pix|index|flux|snu|tau|τ|optical|exp|nh|column|power|counts|err|rms|sig).*|s|f|ch|.*jy(beam)?");

  /** Not after a number or before one, as in a comment that gives the noise. */
  private static final String NOTED = "(?<![\\d.]|[\\d.] |\\w)(%s)(?!\\w|[)\\]]?\\h*[=:]\\h*\\d)";

  private static final Pattern NOTED_VELOCITY_UNIT =
      Pattern.compile(NOTED.formatted("m ?/ ?s|m s\\^?-1"));
  private static final Pattern NOTED_BRIGHTNESS_UNIT = Pattern.compile(NOTED.formatted("mK|m?Jy"));
  private static final Pattern NOTED_HELIOCENTRIC =
      Pattern.compile("(?i)\\b(v_?)?(helio|barycent)");
  private static final Pattern NOTED_LSR = Pattern.compile("(?i)lsr");

  static boolean isExpected(Column column, EmissionFormat format) {
    return VELOCITIES.includes(column)
        || BRIGHTNESSES.includes(column)
        || OTHERS.includes(column)
        || !column.statedUnit().isEmpty()
        || column.isAmong(format.velocityColumn(), format.brightnessColumn());
  }

  static EmissionColumns of(InputTable table, EmissionFormat format) {
    if (table.columns().size() < 2) {
      throw table.error("a 21 cm profile has two columns. Give v_LSR in km/s and T_B in K.");
    }
    ColumnChooser chooser = chooser(table);
    Optional<Column> namedVelocity =
        chooser
            .given(format.velocityColumn(), "velocity_column")
            .or(
                () ->
                    chooser.only(VELOCITIES.among(table.columns()), "velocity", "velocity_column"));
    Optional<Column> namedBrightness =
        chooser
            .given(format.brightnessColumn(), "brightness_column")
            .or(
                () ->
                    chooser.only(
                        BRIGHTNESSES.among(table.columns()), "brightness", "brightness_column"));
    Column velocity =
        namedVelocity
            .or(() -> unnamed(chooser, 0, namedBrightness))
            .orElseThrow(() -> chooser.noneIsClearly("velocity", "velocity_column"));
    Column brightness =
        namedBrightness
            .or(() -> unnamed(chooser, 1, Optional.of(velocity)))
            .filter(column -> !column.equals(velocity))
            .orElseThrow(
                () ->
                    chooser.noneIsClearly(
                        "brightness temperature, in K or mK; a flux in Jy needs its beam to give one",
                        "brightness_column"));
    return new EmissionColumns(
        velocity,
        brightness,
        Optional.ofNullable(format.velocityUnit()).orElseGet(() -> velocityUnit(table, velocity)),
        Optional.ofNullable(format.brightnessUnit())
            .orElseGet(() -> brightnessUnit(table, brightness)),
        Optional.ofNullable(format.frame()).or(() -> frame(table, velocity)));
  }

  static ColumnChooser chooser(InputTable table) {
    return table.chooser(RECIPE_TABLE);
  }

  /** Whether the brightness still has to be divided by the efficiency of the telescope's beam. */
  boolean isAntennaTemperature() {
    return brightness.plainName().matches(ANTENNA);
  }

  /** By its position; or, in a table of two, the other column unless its name rules it out. */
  private static Optional<Column> unnamed(
      ColumnChooser chooser, int position, Optional<Column> taken) {
    if (chooser.columns().size() > 2) {
      return chooser.inPosition(position);
    }
    return chooser.columns().stream()
        .filter(column -> !taken.equals(Optional.of(column)))
        .findFirst()
        .filter(
            column ->
                !OTHERS.includes(column) || BrightnessUnit.find(column.statedUnit()).isPresent());
  }

  private static VelocityUnit velocityUnit(InputTable table, Column column) {
    String stated =
        column
            .statedUnit()
            .replaceAll("(?i)\\b(lsrk?|radio|%s)\\b|[,;]".formatted(HELIOCENTRIC), "")
            .strip();
    if (!stated.isEmpty()) {
      return VelocityUnit.find(stated)
          .orElseThrow(() -> notConverted(table, column, stated, "km/s or m/s", "velocity"));
    }
    Matcher suffix = Pattern.compile("k?m(per)?s1?$").matcher(column.plainName());
    if (suffix.find()) {
      return VelocityUnit.find(suffix.group()).orElseThrow();
    }
    requireNoneNoted(table, NOTED_VELOCITY_UNIT, "velocity_unit");
    return VelocityUnit.KM_PER_S;
  }

  private static BrightnessUnit brightnessUnit(InputTable table, Column column) {
    String stated = column.statedUnit();
    if (!stated.isEmpty()) {
      return BrightnessUnit.find(stated)
          .orElseThrow(() -> notConverted(table, column, stated, "K or mK", "brightness"));
    }
    if (column.plainName().endsWith("k")) {
      return column.plainName().endsWith("mk") ? BrightnessUnit.MILLIKELVIN : BrightnessUnit.KELVIN;
    }
    requireNoneNoted(table, NOTED_BRIGHTNESS_UNIT, "brightness_unit");
    return BrightnessUnit.KELVIN;
  }

  private static H2arcException notConverted(
      InputTable table, Column column, String stated, String units, String what) {
    return chooser(table)
        .ambiguous(
            "%s is in %s, and the %s must be in %s"
                .formatted(column.describe(), Excerpt.quoted(stated), what, units),
            what + "_column, or " + what + "_unit if the file is wrong,");
  }

  /** A comment does not say which column its unit is for. */
  private static void requireNoneNoted(InputTable table, Pattern unit, String key) {
    for (String note : table.notes()) {
      Matcher noted = unit.matcher(note);
      if (noted.find()) {
        throw chooser(table)
            .ambiguous(
                "a comment speaks of " + noted.group(1) + ", and the column has no unit", key);
      }
    }
  }

  private static Optional<Frame> frame(InputTable table, Column velocity) {
    String name = Column.plain(velocity.name() + velocity.unit());
    if (name.matches(".*(%s).*".formatted(OTHER_FRAME))) {
      throw chooser(table)
          .ambiguous(
              velocity.describe() + " is neither in the LSR nor heliocentric",
              "velocity_column or frame");
    }
    if (name.contains("lsr")) {
      return Optional.of(Frame.LSR);
    }
    boolean noted =
        table.notes().stream().anyMatch(NOTED_HELIOCENTRIC.asPredicate())
            && table.notes().stream().noneMatch(NOTED_LSR.asPredicate());
    return noted || name.matches(".*(hel|bary|sun).*|vh.*")
        ? Optional.of(Frame.HELIOCENTRIC)
        : Optional.empty();
  }
}
