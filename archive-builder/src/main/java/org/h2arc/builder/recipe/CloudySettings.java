package org.h2arc.builder.recipe;

import java.util.List;
import java.util.stream.IntStream;
import org.h2arc.store.model.InputFile;
import org.h2arc.store.model.Interval;
import org.h2arc.store.model.Labelled;
import org.h2arc.store.text.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * A component's {@code cloudy} table. Each axis, ascending and empty unless given, holds the nodes
 * of the decks; its ends bound the prior of the comparison.
 *
 * @param files Cloudy's decks and save files, or tables
 * @param description the user's words on the version and settings behind the files
 * @param place the recipe's file and line, for errors
 * @param metallicity null where the recipe gives none
 * @param modelErrorDex the standard deviation of a true log column about a model's
 */
public record CloudySettings(
    @Nullable Shipped models,
    List<InputFile> files,
    String description,
    List<Double> logDensity,
    List<Double> logFieldOverDensity,
    List<Double> temperatureK,
    Slab slab,
    String place,
    @Nullable Metallicity metallicity,
    double modelErrorDex) {
  /** For a component with no table: the grid of Tchernyshyov (2022). */
  public static final CloudySettings PAPER =
      new CloudySettings(
          Shipped.PAPER, List.of(), "", List.of(), List.of(), List.of(), Slab.PAPER, "", null, 0);

  static final List<String> KEYS =
      List.of(
          "models",
          "files",
          "description",
          "log_n_h",
          "log_n_h.min",
          "log_n_h.max",
          "log_n_h.step",
          "log_iuv_over_n_h",
          "log_iuv_over_n_h.min",
          "log_iuv_over_n_h.max",
          "log_iuv_over_n_h.step",
          "temperature",
          "temperature.min",
          "temperature.max",
          "temperature.step",
          "metallicity",
          "model_error",
          "turbulence",
          "stop_log_n_h2");

  private static final int MAX_NODES_PER_AXIS = 100;

  /** Closer nodes would be taken for one when the output is read. */
  private static final double MIN_STEP = 0.01;

  /** The slabs lack turbulence, of which 1 to 2 km/s moves their columns by 0.1 to 0.3 dex. */
  private static final double GENERAL_MODEL_ERROR_DEX = 0.2;

  /** The grids that come with the program. */
  public enum Shipped implements Labelled {
    PAPER,
    EXTENDED,
    /** Sliced at the cloud's N(H2) and metallicity. */
    GENERAL
  }

  /**
   * What the decks hold fixed.
   *
   * @param metallicity of gas and dust, in solar units
   * @param stopLogNH2 where a slab ends; by default the component's own column
   */
  public record Slab(double metallicity, double turbulenceKms, @Nullable Double stopLogNH2) {
    static final Slab PAPER = new Slab(0.3, 0, null);
  }

  public CloudySettings {
    files = List.copyOf(files);
    logDensity = List.copyOf(logDensity);
    logFieldOverDensity = List.copyOf(logFieldOverDensity);
    temperatureK = List.copyOf(temperatureK);
  }

  /** With the slab's metallicity, and no model error. */
  public CloudySettings(
      @Nullable Shipped models,
      List<InputFile> files,
      String description,
      List<Double> logDensity,
      List<Double> logFieldOverDensity,
      List<Double> temperatureK,
      Slab slab,
      String place) {
    this(
        models,
        files,
        description,
        logDensity,
        logFieldOverDensity,
        temperatureK,
        slab,
        place,
        Metallicity.between(new Interval(slab.metallicity(), slab.metallicity())),
        0);
  }

  /** Whether the models are those of the grid for any cloud. */
  public boolean isGeneral() {
    return models == Shipped.GENERAL;
  }

  /** Whether there is anything to compare with, as opposed to a plan for decks alone. */
  public boolean hasModels() {
    return models != null || !files.isEmpty();
  }

  static CloudySettings read(RecipeTable table, String place) {
    if (table.has("models") && table.has("files")) {
      throw table.error("files", "a comparison takes models or files, not both. Remove one.");
    }
    Shipped models = table.choice("models", Shipped.class).orElse(null);
    boolean isGeneral = models == Shipped.GENERAL;
    Metallicity metallicity = Metallicity.read(table, "metallicity").orElse(null);
    if (metallicity == null && !isGeneral) {
      table.record("metallicity", Numbers.shortest(Slab.PAPER.metallicity()));
    }
    double modelErrorDex =
        table
            .within("model_error", 0, 1, "dex")
            .orElseGet(() -> isGeneral ? table.number("model_error", GENERAL_MODEL_ERROR_DEX) : 0);
    return new CloudySettings(
        models,
        table.files("files"),
        table.text("description").orElse(""),
        axis(table, "log_n_h", new Interval(-6, 12)),
        axis(table, "log_iuv_over_n_h", new Interval(-12, 12)),
        axis(table, "temperature", new Interval(3, 1e5)),
        slab(table, metallicity == null ? Slab.PAPER.metallicity() : metallicity.centre()),
        place,
        metallicity,
        modelErrorDex);
  }

  private static Slab slab(RecipeTable table, double metallicity) {
    double turbulence =
        table.within("turbulence", 0, 100, "km/s").orElseGet(() -> table.number("turbulence", 0));
    Double stop = table.within("stop_log_n_h2", 10, 24, "as log10 of N(H2)").orElse(null);
    return new Slab(metallicity, turbulence, stop);
  }

  private static List<Double> axis(RecipeTable table, String key, Interval allowed) {
    List<Double> nodes =
        table.isTable(key) ? even(table.table(key)) : table.numbers(key).stream().sorted().toList();
    if (!nodes.stream().allMatch(allowed::contains)) {
      throw table.error(
          key,
          "a value is out of range. Keep between "
              + Numbers.shortest(allowed.min())
              + " and "
              + Numbers.shortest(allowed.max())
              + ".");
    }
    boolean isCrowded =
        IntStream.range(1, nodes.size())
            .anyMatch(i -> nodes.get(i) - nodes.get(i - 1) < MIN_STEP - 1e-9);
    if (isCrowded || nodes.size() > MAX_NODES_PER_AXIS) {
      throw table.error(
          key, "the nodes crowd. Give at most " + MAX_NODES_PER_AXIS + ", at least 0.01 apart.");
    }
    return nodes;
  }

  private static List<Double> even(RecipeTable axis) {
    double min = axis.requiredNumber("min");
    double max = axis.requiredNumber("max");
    double step = axis.positive("step").orElseThrow(() -> axis.missing("step", "Add it."));
    if (max < min) {
      throw axis.error("max", "it is below min. Swap them.");
    }
    int steps = (int) Math.min(MAX_NODES_PER_AXIS, (max - min) / step + 1e-6);
    return IntStream.rangeClosed(0, steps)
        .mapToObj(i -> Math.rint((min + i * step) * 1e6) / 1e6)
        .toList();
  }
}
