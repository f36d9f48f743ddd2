package org.h2arc.builder.recipe;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.h2arc.builder.table.Column;
import org.h2arc.builder.table.Excerpt;
import org.h2arc.store.error.H2arcException;
import org.h2arc.store.model.Frame;
import org.jspecify.annotations.Nullable;

/**
 * A recipe's {@code [component.hydrogen.format]}: what a 21 cm file leaves unsaid or says wrongly.
 * A null leaves the matter to the file. Columns go by name, or by number from 1.
 */
@API(status = API.Status.INTERNAL)
public record EmissionFormat(
    @Nullable String velocityColumn,
    @Nullable String brightnessColumn,
    @Nullable VelocityUnit velocityUnit,
    @Nullable BrightnessUnit brightnessUnit,
    @Nullable Frame frame) {
  public static final EmissionFormat AUTOMATIC = new EmissionFormat(null, null, null, null, null);

  static final List<String> KEYS =
      List.of(
          "format.velocity_column",
          "format.brightness_column",
          "format.velocity_unit",
          "format.brightness_unit",
          "format.frame");

  /** A unit of velocity. */
  public enum VelocityUnit {
    KM_PER_S("km/s", 1),
    M_PER_S("m/s", 1000);

    private final String symbol;
    private final double perKms;

    VelocityUnit(String symbol, double perKms) {
      this.symbol = symbol;
      this.perKms = perKms;
    }

    public static Optional<VelocityUnit> find(String text) {
      String plain = Column.plain(text).replaceFirst("(per|p)?s(ec)?1?$", "s");
      return Stream.of(values())
          .filter(unit -> Column.plain(unit.symbol).equals(plain))
          .findFirst();
    }

    public String symbol() {
      return symbol;
    }

    public double toKms(double value) {
      return value / perKms;
    }
  }

  /** A unit of brightness temperature. */
  public enum BrightnessUnit {
    KELVIN("K", 1),
    MILLIKELVIN("mK", 1000);

    private final String symbol;
    private final double perKelvin;

    BrightnessUnit(String symbol, double perKelvin) {
      this.symbol = symbol;
      this.perKelvin = perKelvin;
    }

    /** Radio astronomers add the temperature scale to the unit, as in K (Tmb). */
    public static Optional<BrightnessUnit> find(String text) {
      String plain =
          Column.plain(text)
              .replaceFirst("elvins?", "")
              .replaceFirst("t(a|b|mb)$", "")
              .replace("milli", "m");
      return Stream.of(values())
          .filter(unit -> Column.plain(unit.symbol).equals(plain))
          .findFirst();
    }

    public String symbol() {
      return symbol;
    }

    public double toKelvin(double value) {
      return value / perKelvin;
    }
  }

  static EmissionFormat read(RecipeTable format) {
    return new EmissionFormat(
        SpectrumFormat.column(format, "velocity_column"),
        SpectrumFormat.column(format, "brightness_column"),
        format
            .parsed(
                "velocity_unit",
                text -> VelocityUnit.find(text).orElseThrow(() -> notUnit(text, "km/s or m/s")),
                VelocityUnit::symbol)
            .orElse(null),
        format
            .parsed(
                "brightness_unit",
                text -> BrightnessUnit.find(text).orElseThrow(() -> notUnit(text, "K or mK")),
                BrightnessUnit::symbol)
            .orElse(null),
        format.choice("frame", Frame.class).orElse(null));
  }

  private static H2arcException notUnit(String text, String units) {
    return new H2arcException(Excerpt.quoted(text) + " cannot be converted. Use " + units + ".");
  }
}
