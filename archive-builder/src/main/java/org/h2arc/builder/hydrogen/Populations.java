package org.h2arc.builder.hydrogen;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.apiguardian.api.API;
import org.h2arc.builder.recipe.ColumnSet;
import org.h2arc.builder.recipe.ShippedFile;
import org.h2arc.builder.table.Column;
import org.h2arc.builder.table.InputRow;
import org.h2arc.builder.table.InputTable;
import org.h2arc.builder.table.Readings;
import org.h2arc.builder.table.Tables;
import org.h2arc.store.error.H2arcException;
import org.h2arc.store.model.InputFile;
import org.h2arc.store.model.Interval;
import org.h2arc.store.model.Literature;
import org.h2arc.store.model.Literature.Point;
import org.h2arc.store.model.Literature.Threshold;

/** Published sightlines in the plane of N(H) and f(H2): the project's table, and a user's own. */
@API(status = API.Status.INTERNAL)
public final class Populations {
  /** As Tchernyshyov (2022) quotes them. */
  private static final List<Threshold> THRESHOLDS =
      List.of(
          new Threshold("mw-high-latitude", new Interval(20.4, 20.4), "Gillmon 2006"),
          new Threshold("mw-disk", new Interval(20.7, 20.7), "Savage 1977; Shull 2021"),
          new Threshold("magellanic", new Interval(21.3, 22), "Tumlinson 2002; Welty 2012"));

  private static final List<String> TRUE = List.of("true", "t", "yes", "y", "1", "<");

  private static final List<Point> SHIPPED =
      points(table(ShippedFile.read(Populations.class, "populations.csv")));

  private Populations() {}

  static Literature read(List<InputFile> tables) {
    List<Point> points = new ArrayList<>(SHIPPED);
    tables.forEach(file -> points.addAll(points(table(file))));
    return new Literature(points, THRESHOLDS);
  }

  /** What is taken from a recipe's table. */
  public static Readings readings(InputFile file) {
    InputTable table = table(file);
    points(table);
    return new Readings(file).whole(table);
  }

  private static InputTable table(InputFile file) {
    return Tables.read(file, "population", "sightline", "logN_HI", "logN_H2");
  }

  private static List<Point> points(InputTable table) {
    Column population = table.column("population");
    Column sightline = table.column("sightline", "name", "target");
    Column atomic = table.column("logN_HI");
    Column molecular = table.column("logN_H2");
    Optional<Column> limit = table.find("h2_is_upper_limit", "upper_limit");
    Optional<Column> reference = table.find("reference");
    List<Point> points = new ArrayList<>();
    for (InputRow row : table.rows()) {
      double logNHi = column(row, atomic, false).logN();
      ColumnSet.Level h2 = column(row, molecular, true);
      boolean isFlagged =
          limit.filter(c -> TRUE.contains(row.text(c).toLowerCase(Locale.ROOT))).isPresent();
      points.add(
          new Point(
              row.text(population),
              row.text(sightline),
              MolecularFraction.logTotal(logNHi, h2.logN()),
              StrictMath.log10(MolecularFraction.of(logNHi, h2.logN())),
              isFlagged || h2.kind() == ColumnSet.Kind.UPPER_LIMIT,
              reference.map(row::text).orElse("")));
    }
    return points;
  }

  private static ColumnSet.Level column(InputRow row, Column column, boolean mayBeLimit) {
    ColumnSet.Level level;
    try {
      level = ColumnSet.Level.parse(row.text(column));
    } catch (H2arcException e) {
      throw row.error(column, String.valueOf(e.getMessage()));
    }
    if (level.kind() != ColumnSet.Kind.VALUE
        && !(mayBeLimit && level.kind() == ColumnSet.Kind.UPPER_LIMIT)) {
      throw row.error(column, "a point needs a value here. Give one, or remove the row.");
    }
    return level;
  }
}
