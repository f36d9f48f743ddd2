package org.h2arc.builder.recipe;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.apiguardian.api.API;
import org.h2arc.builder.table.Excerpt;
import org.h2arc.store.error.H2arcException;
import org.h2arc.store.model.InputFile;
import org.h2arc.store.model.Interval;
import org.h2arc.store.model.Model;
import org.h2arc.store.text.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * A component's {@code hydrogen} table.
 *
 * @param given an estimate of log N(HI) from elsewhere
 * @param adopted replaces the span of the estimates
 * @param h2Model whose total column enters the molecular fraction
 * @param populations tables of further sightlines to compare with
 * @param place the recipe's file and line, for errors
 * @param measured N(HI) where it is one value with errors, and so has a median
 */
public record HydrogenSettings(
    @Nullable Emission emission,
    @Nullable Oxygen oxygen,
    @Nullable Interval given,
    @Nullable Interval adopted,
    @Nullable Model h2Model,
    List<InputFile> populations,
    String place,
    ColumnSet.@Nullable Level measured) {
  static final List<String> KEYS =
      List.of(
          "log_n_hi",
          "adopt",
          "profile",
          "survey",
          "lsr_range",
          "beam_error",
          "log_n_oi",
          "metallicity",
          "solar_oxygen",
          "model",
          "populations");

  /** Lodders, Palme and Gail (2009), on the scale where hydrogen is 12. */
  private static final double SOLAR_OXYGEN = 8.73;

  /**
   * A 21 cm profile.
   *
   * @param survey the block to take from a file that holds several
   * @param beamErrorDex by how much the sightline's column may differ from the beam's mean
   * @param format how to read the file
   */
  public record Emission(
      InputFile profile,
      @Nullable String survey,
      Interval rangeLsrKms,
      double beamErrorDex,
      @API(status = API.Status.INTERNAL) EmissionFormat format) {
    @API(status = API.Status.INTERNAL)
    public Emission {}

    /** A profile whose file speaks for itself. */
    public Emission(
        InputFile profile, @Nullable String survey, Interval rangeLsrKms, double beamErrorDex) {
      this(profile, survey, rangeLsrKms, beamErrorDex, EmissionFormat.AUTOMATIC);
    }
  }

  /** An O I column, and the metallicity in solar units. */
  public record Oxygen(Interval logNOi, Interval metallicity, double solarAbundance) {
    /** Stands for the column until the profile fit has given it. */
    private static final Interval FITTED = new Interval(Double.NaN, Double.NaN);

    @API(status = API.Status.INTERNAL)
    public boolean isFitted() {
      return logNOi.equals(FITTED);
    }
  }

  public HydrogenSettings {
    populations = List.copyOf(populations);
  }

  /** Settings whose N(HI) is a range. */
  public HydrogenSettings(
      @Nullable Emission emission,
      @Nullable Oxygen oxygen,
      @Nullable Interval given,
      @Nullable Interval adopted,
      @Nullable Model h2Model,
      List<InputFile> populations,
      String place) {
    this(emission, oxygen, given, adopted, h2Model, populations, place, null);
  }

  /** Those of a component with no such table, whose N(HI) is fitted. */
  @API(status = API.Status.INTERNAL)
  public static HydrogenSettings none() {
    return new HydrogenSettings(null, null, null, null, null, List.of(), "", null);
  }

  /** For a component that fits these species. */
  static HydrogenSettings read(RecipeTable table, String place, List<String> species) {
    boolean takesOxygen = species.contains("O I") && table.has("metallicity");
    HydrogenSettings settings =
        new HydrogenSettings(
            table.file("profile").map(file -> emission(table, file)).orElse(null),
            column(table, "log_n_oi")
                .or(() -> Optional.of(Oxygen.FITTED).filter(fitted -> takesOxygen))
                .map(logN -> oxygen(table, logN))
                .orElse(null),
            column(table, "log_n_hi").orElse(null),
            column(table, "adopt").orElse(null),
            table.choice("model", Model.class).orElse(null),
            table.files("populations"),
            place,
            measured(table, takesOxygen).orElse(null));
    if (!takesOxygen
        && !species.contains("H I")
        && List.of("profile", "log_n_oi", "log_n_hi", "adopt").stream().noneMatch(table::has)) {
      throw table.missing("log_n_hi", "Give it, or a 21 cm profile, or log_n_oi and metallicity.");
    }
    return settings;
  }

  /** What is adopted, or else the only estimate. Its setting is then recorded with its errors. */
  private static Optional<ColumnSet.Level> measured(RecipeTable table, boolean takesOxygen) {
    boolean isCombined =
        !table.has("adopt") && (takesOxygen || table.has("profile") || table.has("log_n_oi"));
    String key = table.has("adopt") ? "adopt" : "log_n_hi";
    if (isCombined || !table.isText(key)) {
      return Optional.empty();
    }
    Function<String, Optional<ColumnSet.Level>> withErrors =
        text ->
            Optional.of(text)
                .filter(it -> Quoted.parse(it) instanceof Quoted.WithErrors)
                .map(ColumnSet.Level::parse);
    return table
        .parsed(
            key,
            text -> text,
            text ->
                withErrors
                    .apply(text)
                    .map(ColumnSet.Level::text)
                    .orElseGet(() -> spell(interval(text))))
        .flatMap(withErrors);
  }

  private static Emission emission(RecipeTable table, InputFile profile) {
    Interval range =
        table
            .range("lsr_range")
            .filter(velocities -> velocities.length() > 0)
            .orElseThrow(
                () -> table.missing("lsr_range", "Give the km/s to integrate, as [min, max]."));
    double beamError =
        table.within("beam_error", 0, 2, "dex").orElseGet(() -> table.number("beam_error", 0));
    return new Emission(
        profile,
        table.text("survey").orElse(null),
        range,
        beamError,
        EmissionFormat.read(table.table("format")));
  }

  private static Oxygen oxygen(RecipeTable table, Interval logN) {
    Interval metallicity =
        table
            .range("metallicity")
            .orElseThrow(() -> table.missing("metallicity", "O I needs it, such as [0.2, 0.4]."));
    if (metallicity.min() < 1e-6 || metallicity.max() > 100) {
      throw table.error("metallicity", "this is linear, in solar units. Write 0.3, not -0.52.");
    }
    double solar =
        table
            .within("solar_oxygen", 8, 10, "as 12 + log(O/H)")
            .orElseGet(() -> table.number("solar_oxygen", SOLAR_OXYGEN));
    return new Oxygen(logN, metallicity, solar);
  }

  /** A number, [min, max], or a value with errors, which stands for its 68 % interval. */
  private static Optional<Interval> column(RecipeTable table, String key) {
    if (table.isText(key)) {
      return table.parsed(key, HydrogenSettings::interval, HydrogenSettings::spell);
    }
    Optional<Interval> logN = table.range(key);
    try {
      return logN.map(range -> logColumns(range.min(), range.max()));
    } catch (H2arcException e) {
      throw table.error(key, String.valueOf(e.getMessage()));
    }
  }

  private static Interval interval(String text) {
    if (Quoted.parse(text) instanceof Quoted.Range range) {
      return logColumns(range.min().value(), range.max().value());
    }
    ColumnSet.Level level = ColumnSet.Level.parse(text);
    if (level.kind() != ColumnSet.Kind.VALUE) {
      throw new H2arcException(
          Excerpt.quoted(text) + " is not enough. Give a value or [min, max].");
    }
    return new Interval(level.logN() - level.minusDex(), level.logN() + level.plusDex());
  }

  private static Interval logColumns(double min, double max) {
    return new Interval(ColumnSet.logColumn(min), ColumnSet.logColumn(max));
  }

  private static String spell(Interval logN) {
    return Numbers.shortest(logN.min()) + " to " + Numbers.shortest(logN.max());
  }
}
