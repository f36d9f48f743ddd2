package org.h2arc.builder.cloudy;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.h2arc.builder.recipe.CloudySettings;
import org.h2arc.store.text.Numbers;

/**
 * Input decks for Cloudy 17: one for each model, and one that runs a whole grid. They hold numbers
 * from the recipe, but none of its text.
 */
public final class CloudyDecks {
  /** A file to write, by its path below the output folder. */
  public record Deck(String path, String text) {}

  private static final String TEMPLATE =
      """
      title h2arc %1$s
      cmb
      %2$s
      extinguish column=24 leak=0
      %3$s
      %4$s
      abundances ism
      metals and grains %5$s linear
      init "ism.ini"
      cosmic rays background
      %6$sdatabase H2
      stop temperature off
      stop H2 column density %7$s
      %8$siterate
      print last
      save H2 column density "%1$s.h2col" last
      save species column densities "%1$s.col" last
      "H"
      "H2"
      end
      """;

  /** The log N(H2) of the paper's slabs; deeper ones can run out of Cloudy's default zones. */
  private static final double DEEPEST_WITHIN_DEFAULT_ZONES = 17.5;

  private final List<Double> logDensity;
  private final List<Double> logFieldOverDensity;
  private final List<Double> temperatureK;
  private final CloudySettings.Slab slab;
  private final double stopLogNH2;

  public CloudyDecks(CloudySettings settings, DeckAxes axes, double stopLogNH2) {
    this.logDensity = axes.logDensity();
    this.logFieldOverDensity = axes.logFieldOverDensity();
    this.temperatureK = axes.temperatureK();
    this.slab = settings.slab();
    this.stopLogNH2 = stopLogNH2;
  }

  public int modelCount() {
    return logDensity.size() * logFieldOverDensity.size() * temperatureK.size();
  }

  /** How many models the one deck runs, which is more because it cannot vary I_UV/n_H itself. */
  public int gridModelCount() {
    return logDensity.size() * logFields().size() * temperatureK.size();
  }

  /** A deck per model in {@code models/}, and a list of their names for a job array. */
  public List<Deck> singleModels() {
    List<Deck> decks = new ArrayList<>();
    StringBuilder names = new StringBuilder();
    for (double density : logDensity) {
      for (double ratio : logFieldOverDensity) {
        for (double temperature : temperatureK) {
          String name = "n" + text(density) + "_r" + text(ratio) + "_T" + text(temperature);
          String deck = deck(name, field(density + ratio), density(density), kelvin(temperature));
          decks.add(new Deck("models/" + name + ".in", deck));
          names.append(name).append('\n');
        }
      }
    }
    decks.add(new Deck("models/names.txt", names.toString()));
    return decks;
  }

  /** The deck for Cloudy's {@code grid} command in {@code grid/}, with any lists that it reads. */
  public List<Deck> grid() {
    List<Deck> files = new ArrayList<>();
    List<Double> logFields = logFields();
    String deck =
        deck(
            "grid",
            field(logFields.get(0)) + varied(logFields, "field", "", files),
            density(logDensity.get(0)) + varied(logDensity, "density", "", files),
            kelvin(temperatureK.get(0)) + varied(temperatureK, "temperature", " linear", files));
    files.add(
        new Deck("grid/grid.in", deck + (modelCount() > 1 ? "save grid \"grid.grd\"\n" : "")));
    return files;
  }

  /** Values of log I_UV that surround every model, spaced like the coarser of its two axes. */
  private List<Double> logFields() {
    if (logDensity.size() == 1 || logFieldOverDensity.size() == 1) {
      return logDensity.stream()
          .flatMap(density -> logFieldOverDensity.stream().map(ratio -> density + ratio))
          .toList();
    }
    double step =
        Math.rint(100 * Math.max(meanStep(logDensity), meanStep(logFieldOverDensity))) / 100;
    double lowest = logDensity.get(0) + logFieldOverDensity.get(0);
    int steps = (int) Math.ceil((span(logDensity) + span(logFieldOverDensity)) / step - 1e-9);
    return IntStream.rangeClosed(0, steps).mapToObj(i -> lowest + i * step).toList();
  }

  /** What follows a command to vary it; uneven values go into a file of their own. */
  private static String varied(List<Double> values, String name, String scale, List<Deck> files) {
    if (values.size() == 1) {
      return "";
    }
    double first = values.get(0);
    double step = ModelParameters.tidy(meanStep(values));
    if (IntStream.range(0, values.size())
        .allMatch(i -> Math.abs(values.get(i) - first - i * step) < 1e-9)) {
      return " vary\ngrid "
          + text(first)
          + " "
          + text(first + span(values))
          + " "
          + text(step)
          + scale;
    }
    String list = values.stream().map(value -> text(value) + "\n").collect(Collectors.joining());
    files.add(new Deck("grid/" + name + ".list", list));
    return " vary\ngrid list \"" + name + ".list\"" + scale;
  }

  private String deck(String name, String field, String density, String temperature) {
    String turbulence =
        slab.turbulenceKms() > 0 ? "turbulence " + text(slab.turbulenceKms()) + " km/s\n" : "";
    return TEMPLATE.formatted(
        name,
        field,
        density,
        temperature,
        Numbers.shortest(slab.metallicity()),
        turbulence,
        text(stopLogNH2),
        stopLogNH2 > DEEPEST_WITHIN_DEFAULT_ZONES ? "set nend 4000\n" : "");
  }

  private static String field(double logField) {
    return "table Draine " + text(logField) + " log";
  }

  private static String density(double logDensity) {
    return "hden " + text(logDensity);
  }

  private static String kelvin(double temperatureK) {
    return "constant temperature " + text(temperatureK) + " K linear";
  }

  private static double span(List<Double> axis) {
    return axis.get(axis.size() - 1) - axis.get(0);
  }

  private static double meanStep(List<Double> axis) {
    return span(axis) / (axis.size() - 1);
  }

  private static String text(double value) {
    return Numbers.shortest(ModelParameters.tidy(value));
  }
}
