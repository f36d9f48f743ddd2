package org.h2arc.builder.cloudy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.h2arc.builder.table.TextFiles;
import org.h2arc.store.error.H2arcException;
import org.h2arc.store.model.InputFile;

/**
 * One of Cloudy's tab-separated save files. It holds one model, or those of a {@code grid} run with
 * a GRID_DELIMIT line after each. Of several iterations, the last counts.
 */
final class SaveFile {
  private static final int MAX_LEVELS = 11;
  private static final String COLUMNS_HEADER = "#column density";

  private record Line(int number, String[] cells) {}

  private final String label;
  private final String header;
  private final List<List<Line>> models = new ArrayList<>();

  SaveFile(InputFile file, String text) {
    label = TextFiles.label(file);
    List<String> lines = text.lines().toList();
    header = lines.get(0);
    List<Line> model = new ArrayList<>();
    for (int i = 1; i < lines.size(); i++) {
      String line = lines.get(i);
      if (line.contains("GRID_DELIMIT")) {
        models.add(model);
        model = new ArrayList<>();
      } else if (!line.isBlank() && !line.startsWith("#")) {
        model.add(new Line(i + 1, line.strip().split("\\s*\t\\s*", -1)));
      }
    }
    if (!model.isEmpty() || models.isEmpty()) {
      models.add(model);
    }
  }

  /** From {@code save species column densities}: each model's log N of the species H. */
  List<Double> logAtomicColumns() {
    int column =
        Arrays.asList(header.substring(COLUMNS_HEADER.length()).strip().split("\\s+", -1))
            .indexOf("H");
    if (column < 0) {
      throw error(1, "the species \"H\" is not here. Add it to the list in the deck.");
    }
    return filled().stream().map(model -> logColumn(model.get(model.size() - 1), column)).toList();
  }

  /** From {@code save H2 column density}: each model's log N in v = 0, from J = 0 up. */
  List<List<Double>> logLevelColumns() {
    return filled().stream().map(this::levels).toList();
  }

  /** From {@code save grid}: each model's parameters, the deck's where the run did not vary one. */
  List<Parameters> parameters(Parameters fixed, boolean isTemperatureLinear) {
    List<String> names =
        Arrays.stream(header.toUpperCase(Locale.ROOT).split("\t", -1)).map(String::strip).toList();
    List<Parameters> parameters = new ArrayList<>();
    for (Line line : models.stream().flatMap(List::stream).toList()) {
      double temperature = varied(line, names, "CONSTANT", Double.NaN);
      Parameters model =
          new Parameters(
              varied(line, names, "HDEN", fixed.logDensity()),
              varied(line, names, "TABLE DRA", fixed.logField()),
              Double.isNaN(temperature)
                  ? fixed.temperatureK()
                  : DeckFile.kelvin(temperature, isTemperatureLinear));
      if (line.cells().length > 1 && line.cells()[1].equals("T")) {
        String values = line.cells()[line.cells().length - 1];
        throw error(line.number(), "the model at " + values + " failed in Cloudy. Run it again.");
      }
      parameters.add(model);
    }
    return parameters;
  }

  private double varied(Line line, List<String> names, String command, double otherwise) {
    for (int column = 0; column < names.size(); column++) {
      if (names.get(column).startsWith(command)) {
        return number(line, column);
      }
    }
    return otherwise;
  }

  private List<List<Line>> filled() {
    int empty = models.indexOf(List.of());
    if (empty >= 0) {
      throw new H2arcException(
          label
              + ": model "
              + (empty + 1)
              + " has no output. See why Cloudy stopped, and rerun it.");
    }
    return models;
  }

  /** The summary rows, ortho, para and total, have four cells; the last also starts 0, 0. */
  private List<Double> levels(List<Line> model) {
    List<Double> levels = new ArrayList<>();
    for (Line line : model) {
      if (line.cells().length > 4 && line.cells()[0].equals("0")) {
        double j = number(line, 1);
        if (j == 0) {
          levels.clear();
        }
        if (j == levels.size() && j < MAX_LEVELS) {
          levels.add(logColumn(line, 3));
        }
      }
    }
    if (levels.size() < 2) {
      throw error(model.get(0).number(), "this model has no J = 0 and 1. Run it again.");
    }
    return levels;
  }

  /** An empty level counts as one molecule per cm^2, which keeps its log finite. */
  private double logColumn(Line line, int column) {
    return StrictMath.log10(Math.max(1, number(line, column)));
  }

  private double number(Line line, int column) {
    String cell = column < line.cells().length ? line.cells()[column] : "";
    if (!cell.matches("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?")
        || !Double.isFinite(Double.parseDouble(cell))) {
      throw error(
          line.number(),
          "field " + (column + 1) + " is no number. Use the file as Cloudy wrote it.");
    }
    return Double.parseDouble(cell);
  }

  private H2arcException error(int line, String causeAndWayOut) {
    return new H2arcException(label + ", line " + line + ": " + causeAndWayOut);
  }
}
