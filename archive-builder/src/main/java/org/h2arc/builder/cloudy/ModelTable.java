package org.h2arc.builder.cloudy;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.h2arc.builder.table.Column;
import org.h2arc.builder.table.InputRow;
import org.h2arc.builder.table.InputTable;
import org.h2arc.builder.table.Readings;
import org.h2arc.builder.table.Tables;
import org.h2arc.store.model.CloudyComparison.Node;
import org.h2arc.store.model.InputFile;

/** Reads models from a table with a row for each. */
final class ModelTable {
  static final double MAX_LOG = 30;

  /** That of the cosmic microwave background; anything less is a log, or a mark of failure. */
  private static final double MIN_TEMPERATURE_K = 2.7;

  private ModelTable() {}

  static List<Node> read(InputFile file) {
    return read(table(file));
  }

  static Readings readings(InputFile file) {
    InputTable table = table(file);
    read(table);
    return new Readings(file).whole(table);
  }

  private static InputTable table(InputFile file) {
    return Tables.read(file, "log_nH", "T", "logN_HI", "logN_J0");
  }

  static List<Node> read(InputTable table) {
    Column density = table.column("log_nH", "log_n_H");
    Optional<Column> field = table.find("log_IUV", "log_I_UV");
    Column fieldOrRatio = field.orElseGet(() -> table.column("log_IUV_over_nH"));
    Column temperature = table.column("T", "T_K", "temperature");
    Column atomic = table.column("logN_HI");
    List<Column> levels = new ArrayList<>(List.of(table.column("logN_J0")));
    while (table.find("logN_J" + levels.size()).isPresent()) {
      levels.add(table.column("logN_J" + levels.size()));
    }
    List<Node> nodes = new ArrayList<>();
    // A table that predicts no N(HI) may fill its column with zeros.
    boolean hasAtoms = table.rows().stream().anyMatch(row -> row.number(atomic) > 0);
    for (InputRow row : table.rows()) {
      requireColumn(row, levels.get(0));
      requireColumn(row, levels.get(Math.min(1, levels.size() - 1)));
      if (hasAtoms) {
        requireColumn(row, atomic);
      }
      if (row.number(temperature) < MIN_TEMPERATURE_K) {
        throw row.error(temperature, "this is too cold for a slab. Give it in kelvin.");
      }
      double logDensity = log(row, density);
      double logField = log(row, fieldOrRatio) + (field.isPresent() ? 0 : logDensity);
      nodes.add(
          new ModelParameters(logDensity, logField, row.number(temperature))
              .with(log(row, atomic), levels.stream().map(level -> log(row, level)).toList()));
    }
    return nodes;
  }

  /** Scripts mark a model that failed with a log such as 0, -30 or -99. */
  private static void requireColumn(InputRow row, Column column) {
    if (row.number(column) <= 0) {
      throw row.error(
          column,
          "this model has no column, so it failed in Cloudy. Run it again, or leave out the rest of"
              + " its row of the grid.");
    }
  }

  private static double log(InputRow row, Column column) {
    double value = row.number(column);
    if (Math.abs(value) > MAX_LOG) {
      throw row.error(column, "this is too large for a log. Give log10 of the value.");
    }
    return value;
  }
}
