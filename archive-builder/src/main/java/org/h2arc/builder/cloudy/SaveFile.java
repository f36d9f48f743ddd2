package org.h2arc.builder.cloudy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.h2arc.builder.cloudy.DeckFile.Command;
import org.h2arc.builder.cloudy.DeckFile.Varied;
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

  private static final Pattern RUN_HEADING = Pattern.compile("#.*|.*\\?|EXIT CODE");

  /** Columns of {@code save grid}. */
  private static final int FAILURE_FLAG = 1;

  private static final int WARNING_FLAG = 2;

  private record Line(int number, String[] cells) {
    boolean isFlagged(int column) {
      return column < cells.length && cells[column].equals("T");
    }
  }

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

  /** From {@code save H2 column density}: each model's log N in all levels; NaN if not given. */
  List<Double> logTotalColumns() {
    return filled().stream()
        .map(
            model ->
                model.stream()
                    .filter(line -> line.cells().length == 4 && line.cells()[3].equals("total"))
                    .reduce((earlier, later) -> later)
                    .map(line -> logColumn(line, 2))
                    .orElse(Double.NaN))
        .toList();
  }

  /** From {@code save grid}: the commands that the run varied, as far as its headings tell. */
  List<Varied> varied() {
    return headings().stream()
        .skip(firstParameter())
        .takeWhile(heading -> !heading.isEmpty() && !heading.startsWith("GRID PARAMETER"))
        .map(heading -> new Varied(Command.headed(heading), false))
        .toList();
  }

  /** From {@code save grid}: each model's parameters, the deck's where the run did not vary one. */
  List<ModelParameters> parameters(ModelParameters fixed, List<Varied> varied) {
    List<ModelParameters> parameters = new ArrayList<>();
    for (Line line : gridRows()) {
      if (line.isFlagged(FAILURE_FLAG)) {
        String values = line.cells()[line.cells().length - 1];
        throw error(line.number(), "the model at " + values + " failed in Cloudy. Run it again.");
      }
      parameters.add(
          new ModelParameters(
              value(line, varied, Command.DENSITY).orElse(fixed.logDensity()),
              value(line, varied, Command.FIELD).orElse(fixed.logField()),
              value(line, varied, Command.TEMPERATURE).orElse(fixed.temperatureK())));
    }
    return parameters;
  }

  /** From {@code save grid}: the models, counted from 0, that Cloudy ended with warnings. */
  List<Integer> warned() {
    List<Line> rows = gridRows();
    return IntStream.range(0, rows.size())
        .filter(i -> rows.get(i).isFlagged(WARNING_FLAG))
        .boxed()
        .toList();
  }

  /** The parameters follow the columns on the run itself, which differ between versions. */
  private int firstParameter() {
    return (int) headings().stream().takeWhile(RUN_HEADING.asMatchPredicate()).count();
  }

  private List<String> headings() {
    return Arrays.stream(header.toUpperCase(Locale.ROOT).split("\t", -1))
        .map(String::strip)
        .toList();
  }

  private List<Line> gridRows() {
    return models.stream().flatMap(List::stream).toList();
  }

  /** The temperature in kelvin, or the log of another parameter. */
  private Optional<Double> value(Line line, List<Varied> varied, Command command) {
    for (int i = 0; i < varied.size(); i++) {
      if (varied.get(i).command().equals(Optional.of(command))) {
        double value = number(line, firstParameter() + i);
        boolean isLinear = varied.get(i).isLinear();
        if (isLinear && value <= 0) {
          throw error(
              line.number(),
              "the deck's grid is linear, but this value is not positive. Use the deck that ran.");
        }
        if (command == Command.TEMPERATURE) {
          return Optional.of(DeckFile.kelvin(value, isLinear));
        }
        return Optional.of(isLinear ? StrictMath.log10(value) : value);
      }
    }
    return Optional.empty();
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
    if (levels.size() < 2 || levels.get(0) == 0 || levels.get(1) == 0) {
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
