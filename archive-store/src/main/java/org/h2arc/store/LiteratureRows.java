package org.h2arc.store;

import static org.h2arc.migrations.jooq.Tables.LITERATURE;
import static org.h2arc.migrations.jooq.Tables.LITERATURE_POINT;
import static org.h2arc.migrations.jooq.Tables.LITERATURE_THRESHOLD;

import org.h2arc.store.model.Literature;

/** A {@link Literature} as rows. */
final class LiteratureRows {
  private LiteratureRows() {}

  static Rows write(Literature literature) {
    Rows rows = new Rows(Part.PUBLICATIONS);
    rows.add(LITERATURE);
    for (Literature.Point point : literature.points()) {
      rows.add(LITERATURE_POINT)
          .set(LITERATURE_POINT.POPULATION, point.population())
          .set(LITERATURE_POINT.SIGHTLINE, point.sightline())
          .set(LITERATURE_POINT.LOG_N_H_CM2, point.logNH())
          .set(LITERATURE_POINT.LOG_FRACTION, point.logFraction())
          .set(LITERATURE_POINT.UPPER_LIMIT, point.upperLimit())
          .set(LITERATURE_POINT.REFERENCE, point.reference());
    }
    for (Literature.Threshold threshold : literature.thresholds()) {
      rows.add(LITERATURE_THRESHOLD)
          .set(LITERATURE_THRESHOLD.POPULATION, threshold.population())
          .interval(LITERATURE_THRESHOLD.MIN_LOG_N_H_CM2, threshold.logNH())
          .set(LITERATURE_THRESHOLD.REFERENCE, threshold.reference());
    }
    return rows;
  }

  static Literature read(Rows rows) {
    return new Literature(
        rows.of(LITERATURE_POINT).map(LiteratureRows::point).toList(),
        rows.of(LITERATURE_THRESHOLD).map(LiteratureRows::threshold).toList());
  }

  private static Literature.Point point(Row row) {
    return new Literature.Point(
        row.get(LITERATURE_POINT.POPULATION),
        row.get(LITERATURE_POINT.SIGHTLINE),
        row.number(LITERATURE_POINT.LOG_N_H_CM2),
        row.number(LITERATURE_POINT.LOG_FRACTION),
        row.get(LITERATURE_POINT.UPPER_LIMIT),
        row.get(LITERATURE_POINT.REFERENCE));
  }

  private static Literature.Threshold threshold(Row row) {
    return new Literature.Threshold(
        row.get(LITERATURE_THRESHOLD.POPULATION),
        row.interval(LITERATURE_THRESHOLD.MIN_LOG_N_H_CM2),
        row.get(LITERATURE_THRESHOLD.REFERENCE));
  }
}
