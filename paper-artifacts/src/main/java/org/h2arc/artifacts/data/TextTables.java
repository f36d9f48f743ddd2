package org.h2arc.artifacts.data;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.h2arc.artifacts.data.DataTable.Column;
import org.h2arc.artifacts.subject.CaveatText;
import org.h2arc.artifacts.subject.Stamp;
import org.h2arc.store.json.Json;
import org.h2arc.store.model.Caveats;
import org.h2arc.store.text.Csv;
import org.h2arc.store.text.Terminal;

/** Data tables as text. STIL's ECSV writer is no use here: it turns all but ASCII into "?". */
public final class TextTables {

  private static final String ECSV_START = "# %ECSV 1.0\n# ---\n# datatype:\n";

  private TextTables() {}

  public static String csv(DataTable<?> table) {
    return csv(table, List.of(), List.of());
  }

  /** CSV has no place for notes, so each row carries the stamp in columns of its own. */
  public static String csv(DataTable<?> table, Stamp stamp) {
    List<String> stamped =
        List.of(
            stamp.sightline(),
            stamp.component(),
            String.valueOf(stamp.simulated()),
            String.valueOf(stamp.version()),
            stamp.digest(),
            Caveats.codes(stamp.caveats()));
    return csv(
        table,
        List.of("sightline", "component", "simulated", "version", "digest", "caveats"),
        stamped);
  }

  /** With more columns, which hold the same in every row. */
  private static String csv(DataTable<?> table, List<String> names, List<String> constants) {
    List<String> header = new ArrayList<>(table.columns().stream().map(Column::name).toList());
    header.addAll(names);
    List<List<String>> rows = new ArrayList<>();
    for (int row = 0; row < table.rowCount(); row++) {
      List<String> cells = new ArrayList<>();
      for (Column column : table.columns()) {
        cells.add(column.text(row));
      }
      cells.addAll(constants);
      rows.add(cells);
    }
    return Csv.write(header, rows);
  }

  /** An array with an object per row. */
  public static String json(DataTable<?> table) {
    List<Json> rows = new ArrayList<>();
    for (int row = 0; row < table.rowCount(); row++) {
      Json object = new Json();
      for (Column column : table.columns()) {
        object.put(column.name(), column.values().of(row));
      }
      rows.add(object);
    }
    return Json.text(rows);
  }

  /** ECSV 1.0, as astropy's proposal APE 6 defines it. */
  public static String ecsv(DataTable<?> table, Stamp stamp, String description) {
    StringBuilder out = new StringBuilder(ECSV_START);
    for (Column column : table.columns()) {
      out.append("# - {name: ").append(yaml(column.name()));
      if (column.unit() != Unit.NONE) {
        out.append(", unit: ").append(yaml(column.unit().ecsv()));
      }
      out.append(", datatype: ").append(column.type().name().toLowerCase(Locale.ROOT));
      out.append(", description: ").append(yaml(column.description())).append("}\n");
    }
    out.append("# meta:\n#   description: ").append(yaml(description));
    out.append("\n#   sightline: ").append(yaml(stamp.sightline()));
    out.append("\n#   component: ").append(yaml(stamp.component()));
    out.append("\n#   simulated: ").append(stamp.simulated());
    out.append("\n#   version: ").append(stamp.version());
    out.append("\n#   digest: ").append(yaml(stamp.digest()));
    out.append("\n#   caveats: ")
        .append(yaml(CaveatText.sentences(stamp.caveats()).plain()))
        .append('\n');
    out.append(
        table.columns().stream().map(Column::name).collect(Collectors.joining(" ", "", "\n")));
    IntStream.range(0, table.rowCount())
        .mapToObj(row -> table.columns().stream().map(column -> cell(column, row)))
        .forEach(cells -> out.append(cells.collect(Collectors.joining(" ", "", "\n"))));
    return out.toString();
  }

  private static String cell(Column column, int row) {
    String text = column.text(row);
    return switch (column.type()) {
      case STRING -> '"' + Terminal.safe(text).replace("\"", "\"\"") + '"';
      case BOOL -> Boolean.parseBoolean(text) ? "True" : "False";
      case FLOAT64, INT32 -> text.isEmpty() ? "nan" : text;
    };
  }

  /** Any JSON string is a YAML one. */
  private static String yaml(String text) {
    return Json.text(Terminal.safe(text));
  }
}
