package org.h2arc.store;

import static org.h2arc.migrations.jooq.Tables.NUMERIC_ARRAY;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.h2arc.store.grid.NumericArray;
import org.h2arc.store.model.Sightline;
import org.jooq.Field;
import org.jooq.Table;
import org.jspecify.annotations.Nullable;

/**
 * A row of a sightline, free of the numbering that depends on its neighbours: it holds its arrays
 * in place of their ordinals.
 *
 * @param cells by column name, without the owner, the ordinal and whatever is NULL
 * @param ordinal its place in its table
 */
@API(status = API.Status.INTERNAL)
public record StoredRow(Table<?> table, Map<String, Object> cells, int ordinal) {
  /** The column that names a row's component, in every table that has one. */
  public static final String COMPONENT = "COMPONENT";

  private static final String ARRAY_SUFFIX = "_ARRAY";

  /** Every table of a sightline, parents first, but for the list of arrays. */
  public static List<Table<?>> tables() {
    return Stream.of(Part.INPUTS, Part.LINES, Part.PUBLICATIONS, Part.STAGES, Part.CONCLUSIONS)
        .flatMap(part -> part.tables().stream())
        .filter(table -> !table.equals(NUMERIC_ARRAY))
        .toList();
  }

  /** All that enters the sightline's digest. */
  public static List<StoredRow> of(Sightline sightline) {
    List<StoredRow> all = new ArrayList<>();
    SightlineRows.of(sightline).parts().forEach(rows -> collect(rows, null, all));
    return all;
  }

  /** Shared rows stand in for their hash, and take the component of the row that refers to them. */
  private static void collect(Rows rows, @Nullable Object component, List<StoredRow> all) {
    for (Table<?> table : rows.part().tables()) {
      List<Row> list = table.equals(NUMERIC_ARRAY) ? List.of() : rows.list(table);
      Field<?>[] fields = table.fields();
      for (int ordinal = 0; ordinal < list.size(); ordinal++) {
        Map<String, Object> cells = new LinkedHashMap<>();
        if (component != null) {
          cells.put(COMPONENT, component);
        }
        for (int column = 1; column < fields.length; column++) {
          String name = fields[column].getName();
          Object cell = list.get(ordinal).cell(column);
          if (cell instanceof String hash && rows.attachedRows().get(hash) != null) {
            collect(rows.attachedRows().get(hash), cells.get(COMPONENT), all);
          } else if (cell != null && !name.equals(Rows.ORDINAL)) {
            cells.put(name, name.endsWith(ARRAY_SUFFIX) ? rows.array((Integer) cell) : cell);
          }
        }
        all.add(new StoredRow(table, cells, ordinal));
      }
    }
  }

  /** Of a column that is not NULL. */
  public <T> T get(Field<T> field) {
    return field.getType().cast(Objects.requireNonNull(cells.get(field.getName())));
  }

  /** NaN for NULL. */
  public double number(Field<Double> field) {
    return cells.get(field.getName()) instanceof Double number ? number : Double.NaN;
  }

  public NumericArray array(Field<Integer> field) {
    return (NumericArray) Objects.requireNonNull(cells.get(field.getName()));
  }

  /** Empty for NULL, or where the table has no such column. */
  public String text(String column) {
    return cells.get(column) instanceof String text ? text : "";
  }
}
