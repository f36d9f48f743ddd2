package org.h2arc.store;

import static org.h2arc.migrations.jooq.Tables.SPECIES_COLUMN;
import static org.h2arc.migrations.jooq.Tables.SPECIES_LINE;

import org.h2arc.store.model.SpeciesColumn;

/** A {@link SpeciesColumn} as rows. */
final class SpeciesRows {
  private SpeciesRows() {}

  static void write(Row component, SpeciesColumn column) {
    Row row =
        component
            .addChild(SPECIES_COLUMN)
            .set(SPECIES_COLUMN.SPECIES, column.species())
            .set(SPECIES_COLUMN.QUANTITY, column.quantity())
            .set(SPECIES_COLUMN.VELOCITY_KMS, column.velocityKms())
            .distribution(SPECIES_COLUMN.LOG_N_MIN_CM2, column.logN());
    for (SpeciesColumn.Line line : column.lines()) {
      row.addChild(SPECIES_LINE)
          .set(SPECIES_LINE.LINE, line.name())
          .set(SPECIES_LINE.WAVELENGTH_A, line.restA())
          .set(SPECIES_LINE.USED, line.used())
          .set(SPECIES_LINE.REASON, line.reason())
          .set(SPECIES_LINE.MODEL_WIDTH_MA, line.modelWidthMa())
          .set(SPECIES_LINE.REACH_KMS, line.reachKms());
    }
  }

  static SpeciesColumn read(Row row) {
    return new SpeciesColumn(
        row.get(SPECIES_COLUMN.SPECIES),
        row.get(SPECIES_COLUMN.QUANTITY),
        row.number(SPECIES_COLUMN.VELOCITY_KMS),
        row.getOrNull(SPECIES_COLUMN.LOG_N_MASS_ARRAY) == null
            ? null
            : row.distribution(SPECIES_COLUMN.LOG_N_MIN_CM2),
        row.children(SPECIES_LINE).map(SpeciesRows::line).toList());
  }

  private static SpeciesColumn.Line line(Row row) {
    return new SpeciesColumn.Line(
        row.get(SPECIES_LINE.LINE),
        row.number(SPECIES_LINE.WAVELENGTH_A),
        row.get(SPECIES_LINE.USED),
        row.get(SPECIES_LINE.REASON),
        row.number(SPECIES_LINE.MODEL_WIDTH_MA),
        row.number(SPECIES_LINE.REACH_KMS));
  }
}
